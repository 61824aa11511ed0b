package dev.baton.agent;

import dev.baton.agent.diagnosis.AgentView;
import dev.baton.agent.diagnosis.StaleFacts;
import dev.baton.agent.diagnosis.UnreachedGoals;
import dev.baton.agent.forward.ForwardStrategy;
import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.graph.ExchangeResult;
import dev.baton.agent.graph.GraphDescription;
import dev.baton.agent.graph.InitialExchange;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.reader.RoleReader;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.protocol.AgentProgress;
import dev.baton.agent.protocol.AgentState;
import dev.baton.agent.protocol.Conclusion;
import dev.baton.agent.protocol.ImprovementLimit;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.refine.RefineResult;
import dev.baton.agent.refine.RefineStrategy;
import dev.baton.agent.refine.SolutionPlan;
import dev.baton.agent.refine.VotingPlugIns;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.task.Cancellation;
import dev.baton.schema.Assignment;
import dev.baton.schema.InputLimits;
import dev.baton.schema.Outcome;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Purpose;
import dev.baton.schema.RoleFile;
import dev.baton.schema.Strategy;
import dev.baton.schema.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One party's agent in one task (Section 4). It moves through the {@link AgentState}s, and keeps what it has learned. */
public final class PlanningAgent {
    /** {@code auto} does not try {@code refine} on a task that looks longer than this. */
    private static final int LONGEST_TO_REFINE = 16 * Weights.STEP;

    private final Assignment assignment;
    private final AgentProgress progress;
    private final Cancellation cancellation;
    private final VotingPlugIns plugIns;
    private final Role role;
    private final InitialExchange exchange;

    private final List<Warning> warnings = new ArrayList<>();
    private @Nullable ForwardStrategy forward;
    private @Nullable PlanPart plan;

    /** Reads the role's files, and throws the language's {@code InputException} if they are faulty. */
    public PlanningAgent(Assignment assignment, AgentProgress progress, Cancellation cancellation) {
        this(assignment, read(assignment), progress, cancellation);
    }

    /** Plays a role that has been read already, in place of the assignment's files. */
    public PlanningAgent(Assignment assignment, Role role, AgentProgress progress, Cancellation cancellation) {
        this.assignment = assignment;
        this.progress = progress;
        this.cancellation = cancellation;
        this.plugIns = PlugIns.of(assignment);
        this.role = role;
        this.exchange = new InitialExchange(
                role,
                assignment.getRoster(),
                assignment.getAgent(),
                assignment.getOpenWorld(),
                assignment.getWithResidents(),
                limits(assignment),
                cancellation);
    }

    /** What the privacy gate goes by. */
    public Visibility visibility() {
        return exchange.visibility();
    }

    /** Algorithm 1: the initial information exchange, and then search until there is a plan or nothing is left to try. */
    public Turn<Conclusion> plan() {
        progress.enter(AgentState.EXCHANGING);
        return exchange.run().map(this::noteWarnings).then(this::searchToTheEnd).map(this::conclude);
    }

    /** Looks for a better plan than the one that this agent holds, until the limit. */
    public Turn<Conclusion> improve(ImprovementLimit limit) {
        progress.enter(AgentState.IMPROVING);
        return Objects.requireNonNull(forward)
                .improve(Objects.requireNonNull(plan), limit, assignment.getSeed())
                .map(this::conclude);
    }

    /** What it has noticed in the initial exchange, where no one could check all the files beforehand. */
    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    private ExchangeResult noteWarnings(ExchangeResult exchanged) {
        if (assignment.getWithResidents()) {
            // Under :shared-data a fact is for the agents that a rule names, and never for the public.
            StaleFacts.warnings(new AgentView(role, exchanged), assignment.getRoster())
                    .forEach(text -> warnings.add(new Warning(text, /* confidential= */ assignment.getOpenWorld())));
            exchanged.warnings().forEach(text -> warnings.add(new Warning(text, /* confidential= */ true)));
        }
        return exchanged;
    }

    /** Where there is no plan while durative actions are single steps, they are split and forward search begins again. */
    private Turn<Conclusion> searchToTheEnd(ExchangeResult exchanged) {
        return search(exchanged)
                .then(conclusion -> conclusion.outcome() != Outcome.SOLVED
                                && exchanged.canSplitMore()
                                && assignment.getStrategy() != Strategy.REFINE
                        ? exchange.splitAll(exchanged).then(this::searchToTheEnd)
                        : Turn.done(exchanged.qualify(conclusion)));
    }

    private Turn<Conclusion> search(ExchangeResult exchanged) {
        DisRpg graph = exchanged.graph();
        if (assignment.getPurpose() == Purpose.GRAPH) {
            return Turn.done(Conclusion.solved(GraphDescription.of(graph)));
        } else if (!exchanged.goalsReached()) {
            List<AgentView> own = List.of(new AgentView(role, exchanged));
            return Turn.done(Conclusion.unsolvable(UnreachedGoals.explain(own, Optional.empty())));
        }
        progress.enter(AgentState.SEARCHING);
        forward = new ForwardStrategy(graph, progress, assignment.getImprovement() != null);
        return switch (assignment.getStrategy()) {
            case REFINE -> refine(graph).search();
            case FORWARD -> forward.search();
            case AUTO ->
                exchanged.estimate() > LONGEST_TO_REFINE
                                || !graph.task().measures().isClassical()
                        ? forward.search()
                        : searchBoth(refine(graph), forward);
        };
    }

    /** Refines briefly. Forward search takes over if that settles nothing, and tries to meet private goals that it missed. */
    private static Turn<Conclusion> searchBoth(RefineStrategy refine, ForwardStrategy forward) {
        return refine.tryBriefly().then(result -> {
            if (result == RefineResult.NoSolution.UNDECIDED) {
                return forward.search();
            } else if (result instanceof SolutionPlan found && found.unmetPrivateGoals() > 0) {
                return forward.tryToBeat(found.unmetPrivateGoals())
                        .then(better -> better.map(Turn::done).orElseGet(() -> refine.conclude(found)));
            }
            return refine.conclude(result);
        });
    }

    private RefineStrategy refine(DisRpg graph) {
        boolean dropsEquals = assignment.getSavings().getDroppingEquals();
        return new RefineStrategy(graph, assignment.getSeed(), dropsEquals, plugIns, progress, cancellation);
    }

    private Conclusion conclude(Conclusion conclusion) {
        plan = conclusion.plan().orElse(null);
        progress.enter(plan == null ? AgentState.ENDED : AgentState.PLANNED);
        return conclusion;
    }

    private static Role read(Assignment assignment) {
        String name = assignment.getRoster().get(assignment.getAgent());
        return RoleReader.read(
                name, source(assignment.getDomain()), source(assignment.getProblem()), limits(assignment));
    }

    private static Limits limits(Assignment assignment) {
        InputLimits given = assignment.getLimits();
        return new Limits(
                Long.MAX_VALUE,
                given.getNesting(),
                Integer.MAX_VALUE,
                given.getGroundActions(),
                given.getFormulaSize());
    }

    private static SourceFile source(RoleFile file) {
        return new SourceFile(file.getName(), file.getText());
    }
}
