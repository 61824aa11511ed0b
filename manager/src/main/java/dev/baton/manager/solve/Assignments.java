package dev.baton.manager.solve;

import dev.baton.agent.hosting.Resident;
import dev.baton.agent.language.Dialect;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.language.syntax.Word;
import dev.baton.manager.task.AgentFiles;
import dev.baton.manager.task.LoadedTask;
import dev.baton.manager.task.RunOptions;
import dev.baton.schema.Assignment;
import dev.baton.schema.InputLimits;
import dev.baton.schema.Purpose;
import dev.baton.schema.RoleFile;
import dev.baton.schema.Savings;
import dev.baton.schema.Strategy;
import dev.baton.schema.Submission;
import dev.baton.schema.World;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes each agent's assignment, with that agent's files and no others. A resident agent is sent none. */
record Assignments(LoadedTask task, Request request) {
    /** A manager gives each task an id of its own. In one JVM, a fixed one keeps the count of bytes repeatable. */
    private static final String TASK_ID = "local";

    private static final long DEFAULT_SEED = 0;
    private static final Savings ALL_SAVINGS = new Savings(true, true);

    RunOptions options() {
        return request.options().or(task.options());
    }

    /** All the agents, in the order of their lower-case names, wherever their files are. */
    List<String> roster() {
        List<String> withFiles = task.agents().stream().map(AgentFiles::name).toList();
        return request.residents().isEmpty()
                ? withFiles
                : Stream.concat(withFiles.stream(), request.residents().stream())
                        .sorted(Comparator.comparing(Word::fold))
                        .toList();
    }

    /** The agent to view, as the roster spells it. */
    Optional<String> viewer() {
        return request.view().map(this::viewable);
    }

    Submission to(List<String> roster, Purpose purpose) {
        List<Assignment> assignments = IntStream.range(0, roster.size())
                .mapToObj(place -> assignment(roster, place, purpose))
                .toList();
        return new Submission(
                TASK_ID, request.title(), assignments, world(), task.narrowed(), null, /* traceFiles= */ false);
    }

    private Assignment assignment(List<String> roster, int place, Purpose purpose) {
        Optional<AgentFiles> files = task.agents().stream()
                .filter(agent -> agent.name().equals(roster.get(place)))
                .findFirst();
        Limits limits = request.limits();
        RunOptions options = options();
        return new Assignment(
                TASK_ID,
                /* attempt= */ 0,
                roster,
                place,
                file(files.map(AgentFiles::domain)),
                file(files.map(AgentFiles::problem)),
                task.openWorld(),
                purpose,
                options.strategy().orElse(Strategy.AUTO),
                options.seed().orElse(DEFAULT_SEED),
                new InputLimits(limits.nesting(), limits.groundActions(), limits.formulaSize()),
                viewer().equals(Optional.of(roster.get(place))),
                options.savings().orElse(ALL_SAVINGS),
                options.improvement().orElse(null),
                options.utility().orElse(null),
                options.votingRule().orElse(null),
                !request.residents().isEmpty());
    }

    private World world() {
        if (task.openWorld()) {
            return World.OPEN;
        }
        return task.agents().stream().allMatch(agent -> agent.role().dialect() == Dialect.PLAIN)
                ? World.EITHER
                : World.CLOSED;
    }

    private String viewable(String name) {
        String agent = roster().stream()
                .filter(member -> Word.fold(member).equals(Word.fold(name)))
                .findFirst()
                .orElseThrow(() -> new InputException("error: there is no agent `" + name + "` to view; the task has "
                        + String.join(", ", roster())));
        if (request.residents().contains(agent)) {
            throw new InputException("error: `" + agent + "` is a resident agent, and keeps its view to itself");
        }
        return agent;
    }

    private static RoleFile file(Optional<SourceFile> source) {
        return source.map(file -> new RoleFile(file.name(), file.text())).orElse(Resident.OWN_FILE);
    }
}
