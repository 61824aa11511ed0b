package dev.baton.manager.solve;

import dev.baton.broker.Tally;
import dev.baton.broker.Traffic;
import dev.baton.manager.network.TaskNetwork;
import dev.baton.manager.network.TaskProgress;
import dev.baton.manager.network.TaskResult;
import dev.baton.manager.plan.Effort;
import dev.baton.manager.plan.JointPlan;
import dev.baton.manager.plan.Result;
import dev.baton.manager.plan.Stop;
import dev.baton.manager.plan.validation.Verdict;
import dev.baton.manager.task.LoadedTask;
import dev.baton.manager.task.check.TaskChecks;
import dev.baton.manager.trace.TraceFile;
import dev.baton.schema.Graph;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Purpose;
import dev.baton.schema.Submission;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/**
 * Takes one request from its files to a validated plan, or to the dis-RPG. Whatever goes wrong on the way becomes a
 * {@link Result.Stopped}. Interrupting the calling thread cancels the run.
 */
public final class Solver implements AutoCloseable {
    /** Hears of a run while it lasts, on the thread that asked for it. */
    public interface Listener {
        void warning(String text);

        void progress(TaskProgress progress, Duration elapsed);
    }

    private final TaskNetwork network;
    private final Listener listener;
    private TimeLimit timeLimit;
    private boolean begun;
    private int rounds;
    private OptionalInt estimate = OptionalInt.empty();
    private Optional<Tally> traffic = Optional.of(Tally.ZERO);
    private Optional<Verdict.Valid> managersVerdict = Optional.empty();

    /**
     * Prepares a run on a network, which it closes when it is closed.
     *
     * @param startNanos when the time limit starts to count, by {@link System#nanoTime()}
     */
    public Solver(TaskNetwork network, long startNanos, Listener listener) {
        this(network, startNanos, listener, OptionNames.COMMAND_LINE);
    }

    /** The same for a user who knows the options by other names. */
    public Solver(TaskNetwork network, long startNanos, Listener listener, OptionNames names) {
        this.network = network;
        this.listener = listener;
        timeLimit = new TimeLimit(startNanos, Optional.empty(), names);
    }

    /** Returns {@link Result.Solved} or {@link Result.Stopped}. */
    public Result solve(Request request) {
        return guarded(() -> {
            Assignments assignments = prepare(request);
            LoadedTask task = assignments.task();
            List<String> roster = assignments.roster();
            JointPlan joint = new JointPlan(roster, run(assignments, roster, Purpose.SOLVE, PlanPart.class));
            Verdict.Valid verdict = request.residents().isEmpty() ? validate(joint, task) : joint.asReviewed();
            verdict.warnings().forEach(listener::warning);
            return joint.result(verdict, assignments.viewer(), effort());
        });
    }

    /**
     * Returns {@link Result.Graphs} or {@link Result.Stopped}.
     *
     * @param alone whether the viewed agent builds its graph without its peers
     */
    public Result graph(Request request, boolean alone) {
        return guarded(() -> {
            Assignments assignments = prepare(request);
            List<String> viewed = assignments.viewer().map(List::of).orElseGet(assignments::roster);
            List<String> roster = alone ? viewed : assignments.roster();
            List<Graph> graphs = run(assignments, roster, Purpose.GRAPH, Graph.class);
            Map<String, Graph> shown = new LinkedHashMap<>();
            viewed.forEach(name -> shown.put(name, graphs.get(roster.indexOf(name))));
            return new Result.Graphs(roster, shown, effort());
        });
    }

    /** Has the run that comes next recorded. */
    public void recordTo(TraceFile file) {
        network.recordTo(file);
    }

    @Override
    public void close() {
        network.close();
    }

    /** A manager has only the agents' files, so its verdict does not settle a task that was split into those. */
    private Verdict.Valid validate(JointPlan joint, LoadedTask task) {
        return managersVerdict
                .filter(verdict -> !task.isSplit())
                .orElseGet(() -> timeLimit.await(() -> joint.validate(task.world(), task.openWorld())));
    }

    private Result guarded(Supplier<Result> work) {
        try {
            return work.get();
        } catch (RuntimeException | VirtualMachineError e) {
            Stop stop = Stop.of(e);
            boolean early = stop.kind().isLimit() && !begun;
            String reason = stop.reason() + (early ? ". " + LimitAdvice.NOT_BEGUN : "");
            return new Result.Stopped(stop.kind(), reason, effort());
        }
    }

    private Assignments prepare(Request request) {
        timeLimit = timeLimit.of(request.options().timeout());
        LoadedTask task = timeLimit.await(request.task()::get);
        task.warnings().forEach(listener::warning);
        Assignments assignments = new Assignments(task, request);
        timeLimit = timeLimit.of(assignments.options().timeout());
        if (request.residents().isEmpty()) {
            timeLimit
                    .await(() -> TaskChecks.run(task.world(), task.openWorld()))
                    .forEach(listener::warning);
        }
        return assignments;
    }

    private <T> List<T> run(Assignments assignments, List<String> roster, Purpose purpose, Class<T> resultType) {
        Submission task = assignments.to(roster, purpose);
        Optional<Duration> remaining = timeLimit.remaining();
        begun = true;
        TaskResult result = network.run(task, remaining, this::hear);
        rounds = result.rounds();
        managersVerdict = result.verdict();
        traffic = result.counts().map(Traffic::total);
        if (traffic.isEmpty() && !result.ending().reports().isEmpty()) {
            listener.warning(
                    "warning: the counts of messages are missing, since this broker does not run Baton's interceptor");
        }
        Reports.warnings(result.ending().reports(), roster).forEach(listener::warning);
        return new FailureExplainer(task, result, estimate, assignments.viewer()).results(resultType, timeLimit);
    }

    private void hear(TaskProgress progress) {
        if (progress.bestEstimate().isPresent()) {
            estimate = progress.bestEstimate();
        }
        listener.progress(progress, timeLimit.elapsed());
    }

    private Effort effort() {
        return new Effort(rounds, traffic, timeLimit.elapsed());
    }
}
