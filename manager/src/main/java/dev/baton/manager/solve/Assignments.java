package dev.baton.manager.solve;

import dev.baton.agent.language.Limits;
import dev.baton.agent.language.SourceFile;
import dev.baton.manager.input.AgentFiles;
import dev.baton.manager.input.LoadedTask;
import dev.baton.schema.Assignment;
import dev.baton.schema.InputLimits;
import dev.baton.schema.Purpose;
import dev.baton.schema.RoleFile;
import dev.baton.schema.Strategy;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes each agent's assignment, with that agent's files and no others. */
record Assignments(String taskId, LoadedTask task, Request request, Optional<String> viewer) {
    private static final long DEFAULT_SEED = 0;

    List<Assignment> to(List<AgentFiles> agents, Purpose purpose) {
        List<String> roster = agents.stream().map(AgentFiles::name).toList();
        Strategy strategy = request.strategy().or(task.options()::strategy).orElse(Strategy.AUTO);
        long seed = request.seed().orElse(task.options().seed().orElse(DEFAULT_SEED));
        Limits limits = request.limits();
        return IntStream.range(0, agents.size())
                .mapToObj(index -> new Assignment(
                        taskId,
                        /* attempt= */ 0,
                        roster,
                        index,
                        file(agents.get(index).domain()),
                        file(agents.get(index).problem()),
                        task.openWorld(),
                        purpose,
                        strategy,
                        seed,
                        new InputLimits(limits.nesting(), limits.groundActions(), limits.formulaSize()),
                        viewer.equals(Optional.of(roster.get(index)))))
                .toList();
    }

    private static RoleFile file(SourceFile source) {
        return new RoleFile(source.name(), source.text());
    }
}
