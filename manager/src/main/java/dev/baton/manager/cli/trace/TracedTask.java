package dev.baton.manager.cli.trace;

import dev.baton.manager.cli.common.TaskOptions;
import dev.baton.manager.task.AgentFiles;
import dev.baton.manager.task.LoadedTask;
import dev.baton.manager.trace.TraceHeader;
import java.util.List;

/**
 * The files of some or all of a trace's agents.
 *
 * @param agents those of them whose messages the trace has in full
 */
record TracedTask(LoadedTask task, List<AgentFiles> agents) {
    /** Throws the language's {@code InputException} for an agent that is not the trace's, or if none is left. */
    static TracedTask of(TaskOptions options, TraceHeader trace) {
        LoadedTask task = options.partOf(trace.roster());
        List<AgentFiles> agents = task.agents().stream()
                .filter(agent -> trace.hasAllOf(trace.placeOf(trace.agent(agent.name()))))
                .toList();
        if (agents.isEmpty()) {
            trace.requireAllOf(trace.placeOf(task.agents().get(0).name()));
        }
        return new TracedTask(task, agents);
    }
}
