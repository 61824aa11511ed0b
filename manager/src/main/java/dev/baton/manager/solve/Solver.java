package dev.baton.manager.solve;

import dev.baton.agent.language.InputException;
import dev.baton.agent.language.Word;
import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.broker.Tally;
import dev.baton.manager.input.AgentFiles;
import dev.baton.manager.input.LoadedTask;
import dev.baton.manager.network.LocalNetwork;
import dev.baton.manager.network.TaskProgress;
import dev.baton.manager.network.TaskResult;
import dev.baton.manager.solve.Result.Cause;
import dev.baton.manager.validation.PlanValidator;
import dev.baton.manager.validation.TaskChecks;
import dev.baton.manager.validation.Verdict;
import dev.baton.manager.validation.WrittenPlan;
import dev.baton.schema.Graph;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Purpose;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** The network is this run's own, so any name will do; a fixed one keeps the count of bytes repeatable. */
    private static final String TASK_ID = "local";

    private final LocalNetwork network = LocalNetwork.start();
    private final Listener listener;
    private Deadline deadline;
    private int rounds;
    private Tally traffic = Tally.ZERO;

    /**
     * Starts a network in the background.
     *
     * @param startNanos when the time limit starts to count, by {@link System#nanoTime()}
     */
    public Solver(long startNanos, Listener listener) {
        this.listener = listener;
        deadline = new Deadline(startNanos, Optional.empty());
    }

    /** Returns {@link Result.Solved} or {@link Result.Stopped}. */
    public Result solve(Request request) {
        return guarded(() -> {
            Assignments assignments = prepare(request);
            LoadedTask task = assignments.task();
            List<String> roster = names(task.agents());
            List<PlanPart> parts = run(assignments, task.agents(), Purpose.SOLVE, PlanPart.class);
            PlanAssembly assembly = new PlanAssembly(roster, parts);
            PartialOrderPlan plan = assembly.plan();
            Verdict.Valid valid = deadline.await(() -> validate(plan, task));
            Optional<String> viewer = assignments.viewer();
            return new Result.Solved(
                    parts.get(0).getStrategy(),
                    plan,
                    viewer.map(roster::indexOf).map(assembly::view),
                    valid.cost(),
                    valid.privateGoals().stream()
                            .filter(goal -> viewer.map(goal.agent()::equals).orElse(true))
                            .toList(),
                    effort());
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
            List<AgentFiles> all = assignments.task().agents();
            List<AgentFiles> viewed = all.stream()
                    .filter(agent ->
                            assignments.viewer().map(agent.name()::equals).orElse(true))
                    .toList();
            List<AgentFiles> agents = alone ? viewed : all;
            List<String> roster = names(agents);
            List<Graph> graphs = run(assignments, agents, Purpose.GRAPH, Graph.class);
            Map<String, Graph> shown = new LinkedHashMap<>();
            names(viewed).forEach(name -> shown.put(name, graphs.get(roster.indexOf(name))));
            return new Result.Graphs(roster, shown, effort());
        });
    }

    @Override
    public void close() {
        network.close();
    }

    private Result guarded(Supplier<Result> work) {
        try {
            return work.get();
        } catch (RuntimeException | VirtualMachineError e) {
            Stop stop = Stop.of(e);
            return new Result.Stopped(stop.kind(), stop.reason(), effort());
        }
    }

    private Assignments prepare(Request request) {
        deadline = new Deadline(deadline.startNanos(), request.timeout());
        LoadedTask task = deadline.await(request.task()::get);
        task.warnings().forEach(listener::warning);
        deadline = new Deadline(deadline.startNanos(), request.timeout().or(task.options()::timeout));
        deadline.await(() -> TaskChecks.run(task.world(), task.openWorld())).forEach(listener::warning);
        return new Assignments(TASK_ID, task, request, request.view().map(name -> agent(name, names(task.agents()))));
    }

    private static String agent(String name, List<String> roster) {
        return roster.stream()
                .filter(agent -> Word.fold(agent).equals(Word.fold(name)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "error: there is no agent `" + name + "` to view; the task has " + String.join(", ", roster)));
    }

    private <T> List<T> run(Assignments assignments, List<AgentFiles> agents, Purpose purpose, Class<T> resultType) {
        TaskResult result = network.run(
                assignments.to(agents, purpose),
                deadline.remaining(),
                progress -> listener.progress(progress, deadline.elapsed()));
        rounds = result.rounds();
        traffic = result.traffic().total();
        return Reports.results(result.ending(), resultType, assignments.task().narrowed(), deadline);
    }

    static Verdict.Valid validate(PartialOrderPlan plan, LoadedTask task) {
        Verdict verdict = new PlanValidator(task.world(), task.openWorld()).validate(WrittenPlan.of(plan));
        if (verdict instanceof Verdict.Invalid invalid) {
            throw Stop.internalFault("the agents' plan is invalid: " + invalid.reason());
        } else if (verdict instanceof Verdict.Undecided undecided) {
            throw new Stop(Cause.LIMIT, "the agents' plan could not be validated: " + undecided.reason());
        }
        return (Verdict.Valid) verdict;
    }

    private Effort effort() {
        return new Effort(rounds, traffic, deadline.elapsed());
    }

    private static List<String> names(List<AgentFiles> agents) {
        return agents.stream().map(AgentFiles::name).toList();
    }
}
