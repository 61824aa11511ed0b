package dev.baton.manager.solve;

import dev.baton.agent.language.syntax.Limits;
import dev.baton.manager.task.LoadedTask;
import dev.baton.schema.ImprovementBudget;
import dev.baton.schema.Savings;
import dev.baton.schema.Strategy;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * What a user asks of the {@link Solver}. An option that is left out comes from the task's scenario, if that has it.
 *
 * @param task reads the task, under the time limit
 * @param title what a list of tasks calls it
 * @param residents the agents that have their own files, and are not in {@code task}
 * @param view the agent whose knowledge alone is to be shown
 */
public record Request(
        Supplier<LoadedTask> task,
        String title,
        List<String> residents,
        Limits limits,
        Optional<Strategy> strategy,
        Optional<Long> seed,
        Optional<Duration> timeout,
        Optional<String> view,
        Savings savings,
        Optional<ImprovementBudget> improvement,
        PlugInNames plugIns) {
    /** What every run makes, except one that measures what they gain. */
    public static final Savings ALL_SAVINGS = new Savings(true, true);

    /** A request for the first plan that the agents find, without plug-ins. */
    public Request(
            Supplier<LoadedTask> task,
            String title,
            List<String> residents,
            Limits limits,
            Optional<Strategy> strategy,
            Optional<Long> seed,
            Optional<Duration> timeout,
            Optional<String> view,
            Savings savings) {
        this(
                task,
                title,
                residents,
                limits,
                strategy,
                seed,
                timeout,
                view,
                savings,
                Optional.empty(),
                PlugInNames.NONE);
    }

    public Request improving(Optional<ImprovementBudget> budget) {
        return new Request(task, title, residents, limits, strategy, seed, timeout, view, savings, budget, plugIns);
    }

    /** Throws the language's {@code InputException} if the strategy has no use for them. */
    public Request using(PlugInNames chosen) {
        Optional<Strategy> fitting = chosen.strategyFor(strategy);
        return new Request(task, title, residents, limits, fitting, seed, timeout, view, savings, improvement, chosen);
    }
}
