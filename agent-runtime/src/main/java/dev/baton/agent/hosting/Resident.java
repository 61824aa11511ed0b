package dev.baton.agent.hosting;

import dev.baton.agent.language.reader.RoleReader;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.transport.AvroRecords;
import dev.baton.schema.Abort;
import dev.baton.schema.AbortCause;
import dev.baton.schema.Assignment;
import dev.baton.schema.InputLimits;
import dev.baton.schema.MetricShare;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Precedence;
import dev.baton.schema.Purpose;
import dev.baton.schema.Report;
import dev.baton.schema.RoleFile;
import dev.baton.schema.Support;
import dev.baton.schema.Warning;
import dev.baton.schema.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The files of an agent that keeps them to itself. Of its work the manager learns only its steps and their order: causal
 * links, private goals and error messages would all quote the files.
 *
 * @param limits its owner's. If a client's applied, the client could try them in turn and learn the size of the model.
 */
public record Resident(RoleFile domain, RoleFile problem, World world, InputLimits limits) {
    /** Stands in an assignment for a file that the agent has itself. */
    public static final RoleFile OWN_FILE = new RoleFile("", "");

    private static final Logger LOG = LoggerFactory.getLogger(Resident.class);
    private static final String SEE_LOG = "see the log of that resident agent";

    /** Checks an agent's files, and throws {@link InputException} if they are faulty. */
    public static Resident read(String name, SourceFile domain, SourceFile problem, Limits limits) {
        World world = switch (RoleReader.read(name, domain, problem, limits).dialect()) {
            case PAPER -> World.OPEN;
            case FACTORED -> World.CLOSED;
            case PLAIN -> World.EITHER;
            case UNFACTORED ->
                throw new InputException(
                        problem.name() + ": error: this unfactored problem is a whole task, not one agent's");
        };
        return new Resident(
                new RoleFile(domain.name(), domain.text()),
                new RoleFile(problem.name(), problem.text()),
                world,
                new InputLimits(limits.nesting(), limits.groundActions(), limits.formulaSize()));
    }

    /** Whether only a resident agent can play this role. */
    public static boolean isNeededFor(Assignment role) {
        return role.getDomain().equals(OWN_FILE);
    }

    /** The role with this agent's files and limits, and with nothing asked of it but a plan. */
    Assignment complete(Assignment role) {
        return AvroRecords.with(
                role,
                Map.of(
                        "domain",
                        domain,
                        "problem",
                        problem,
                        "limits",
                        limits,
                        "purpose",
                        Purpose.SOLVE,
                        "withView",
                        false,
                        "withResidents",
                        true));
    }

    /** What may be sent of a {@link Report} or an {@link Abort}. */
    public static SpecificRecord redact(SpecificRecord answer) {
        if (answer instanceof Abort abort) {
            String reason = abort.getCause() == AbortCause.CANCELLED ? abort.getReason() : SEE_LOG;
            return new Abort(abort.getTask(), abort.getAttempt(), abort.getAgent(), abort.getCause(), reason);
        }
        Report report = (Report) answer;
        String reason = "";
        if (!report.getReason().isEmpty()) {
            LOG.warn("Task {}: {}", report.getTask(), report.getReason());
            reason = "a resident agent knows why; see its log";
        }
        return new Report(
                report.getTask(),
                report.getAttempt(),
                report.getAgent(),
                report.getOutcome(),
                reason,
                report.getRounds(),
                report.getResult() instanceof PlanPart part ? redact(part) : null,
                report.getWarnings().stream()
                        .map(warning -> redact(warning, report.getTask()))
                        .distinct()
                        .toList());
    }

    private static Warning redact(Warning warning, String task) {
        if (!warning.getConfidential()) {
            return warning;
        }
        LOG.warn("Task {}: {}", task, warning.getText());
        return new Warning("", /* confidential= */ true);
    }

    private static @Nullable MetricShare redact(@Nullable MetricShare share) {
        return share == null ? null : new MetricShare(share.getValue(), share.getMaximize(), List.of());
    }

    private static PlanPart redact(PlanPart part) {
        List<Precedence> orderings = new ArrayList<>(part.getOrderings());
        for (Support link : part.getCausalLinks()) {
            if (link.getProducer() != null && link.getConsumer() != null) {
                orderings.add(new Precedence(link.getProducer(), link.getConsumer()));
            }
        }
        return new PlanPart(
                part.getStrategy(),
                part.getSteps(),
                orderings,
                List.of(),
                List.of(),
                List.of(),
                part.getCost(),
                part.getGaps(),
                redact(part.getMetric()));
    }
}
