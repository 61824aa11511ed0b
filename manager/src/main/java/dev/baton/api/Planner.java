package dev.baton.api;

import static java.util.Objects.requireNonNull;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.manager.solve.Request;
import dev.baton.manager.task.RunOptions;
import dev.baton.schema.ImprovementBudget;
import java.time.Duration;
import java.util.Optional;

/**
 * Solves tasks, any number at once. It is immutable: each {@code with} method returns another planner. Between runs it
 * holds nothing that needs closing.
 *
 * <p>A strategy, seed or timeout that is not set comes from the task's {@code scenario.yaml}, if that has it. The same
 * task and settings give the same plan, in this process, on a network and on the command line.
 */
public final class Planner {
    /** As good as endless, and still a number of nanoseconds. */
    private static final Duration LONGEST = Duration.ofDays(36_500);

    private final Optional<Network> network;
    private final RunOptions options;

    private Planner(Optional<Network> network, RunOptions options) {
        this.network = network;
        this.options = options;
    }

    /** {@return a planner whose agents are threads} Each run has its own broker, which opens no port and no file. */
    public static Planner inProcess() {
        return new Planner(Optional.empty(), RunOptions.NONE);
    }

    /** {@return a planner that hands its tasks to a running network} */
    public static Planner on(Network network) {
        return new Planner(Optional.of(network), RunOptions.NONE);
    }

    /** Sets how the agents search; {@link Strategy#AUTO} by default. */
    public Planner withStrategy(Strategy strategy) {
        return with(options.withStrategy(dev.baton.schema.Strategy.valueOf(strategy.name())));
    }

    /** Sets the seed; 0 by default. */
    public Planner withSeed(long seed) {
        return with(options.withSeed(seed));
    }

    /**
     * Ends a run as {@link Outcome.Status#LIMIT} this long after its start. By default there is no limit.
     *
     * @throws IllegalArgumentException unless it is above 0
     */
    public Planner withTimeout(Duration timeout) {
        return with(options.withTimeout(span(timeout)));
    }

    /**
     * Goes on this long after the first plan, for a cheaper and then shorter one. How far that gets depends on the
     * machine. It replaces {@link #withImprovementUntil}.
     *
     * @throws IllegalArgumentException unless it is above 0
     */
    public Planner withImprovement(Duration time) {
        return with(options.withImprovement(new ImprovementBudget(span(time).toMillis(), null, null)));
    }

    /**
     * Improves the plan up to a round, whatever the clock says. Given the {@link Outcome#rounds()} of a run {@link
     * #withImprovement}, which it replaces, it repeats that run.
     *
     * @throws IllegalArgumentException unless it is above 0
     */
    public Planner withImprovementUntil(int round) {
        if (round < 1) {
            throw new IllegalArgumentException("The round must be above 0, and is " + round);
        }
        return with(options.withImprovement(new ImprovementBudget(null, round, null)));
    }

    /** Chooses a {@link dev.baton.spi.UtilityFunction} by its name, and with it {@link Strategy#REFINE}. */
    public Planner withUtility(String name) {
        return with(options.withUtility(requireNonNull(name)));
    }

    /** Chooses a {@link dev.baton.spi.VotingRule} by its name, and with it {@link Strategy#REFINE}. */
    public Planner withVotingRule(String name) {
        return with(options.withVotingRule(requireNonNull(name)));
    }

    /**
     * Solves a task, and waits for the outcome.
     *
     * @throws InvalidInputException as {@link #start} does
     * @throws InterruptedException if the calling thread is interrupted, which also cancels the run
     */
    public Outcome solve(Task task) throws InterruptedException {
        Run run = start(task, progress -> {});
        try {
            return run.await();
        } catch (InterruptedException e) {
            run.cancel();
            throw e;
        }
    }

    /**
     * Starts to solve a task, and returns at once.
     *
     * @throws InvalidInputException if the task has resident agents and this planner no network, or if a plug-in is
     *     chosen together with {@link Strategy#FORWARD}
     */
    public Run start(Task task, Listener listener) {
        requireNonNull(listener);
        return Run.start(
                InvalidInputException.translating(() -> requestFor(task)),
                network,
                new ListenerAdapter(listener, task.warnings()));
    }

    private Planner with(RunOptions changed) {
        return new Planner(network, changed);
    }

    private Request requestFor(Task task) {
        if (network.isEmpty() && !task.residents.isEmpty()) {
            throw new InputException("error: a task with resident agents needs the network that they are on");
        }
        String title = String.join(", ", task.agents());
        return new Request(
                () -> task.loaded, title, task.residents, task.limits, /* view= */ Optional.empty(), options);
    }

    private static Duration span(Duration time) {
        if (time.isNegative() || time.isZero()) {
            throw new IllegalArgumentException("The time must be above 0, and is " + time);
        }
        return time.compareTo(LONGEST) < 0 ? time : LONGEST;
    }
}
