package dev.baton.manager.solve;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.manager.task.LoadedTask;
import dev.baton.manager.task.RunOptions;
import dev.baton.schema.Strategy;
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
        Optional<String> view,
        RunOptions options) {
    /** Throws {@link InputException} if the strategy has no use for the plug-ins that are chosen. */
    public Request {
        if (options.utility().isPresent() || options.votingRule().isPresent()) {
            if (options.strategy().equals(Optional.of(Strategy.FORWARD))) {
                throw new InputException("error: a utility function or a voting rule needs the strategy refine;"
                        + " under forward the agents do not vote");
            }
            // Only refine votes. Under auto a plug-in would be passed over in silence on a large task.
            options = options.withStrategy(Strategy.REFINE);
        }
    }

    /** A request for the whole plan of a task without resident agents. */
    public Request(Supplier<LoadedTask> task, String title, Limits limits, RunOptions options) {
        this(task, title, List.of(), limits, Optional.empty(), options);
    }
}
