package dev.baton.manager.solve;

import dev.baton.agent.language.Dialect;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.reader.RoleReader;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.manager.task.AgentFiles;
import dev.baton.manager.task.AgentPaths;
import dev.baton.manager.task.LoadedTask;
import dev.baton.manager.task.RunOptions;
import dev.baton.manager.task.TaskLoader;
import dev.baton.manager.task.check.TaskChecks;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A task that a test writes out, section by section, and then reads as a user's would be read. */
public final class InlineTask {
    private final Path folder;
    private final List<AgentPaths> agents = new ArrayList<>();

    public InlineTask(Path folder) {
        this.folder = folder;
    }

    public static String action(String name, String precondition, String effect) {
        return "(:action %s :parameters () :precondition (and %s) :effect (and %s))\n"
                .formatted(name, precondition, effect);
    }

    /** Adds an agent, from the sections of its domain and of its problem. */
    public InlineTask agent(String name, String domain, String problem) {
        agents.add(new AgentPaths(
                name,
                write("domain-" + name + ".pddl", "(define (domain d)\n" + domain + ")"),
                write("problem-" + name + ".pddl", "(define (problem p) (:domain d)\n" + problem + ")")));
        return this;
    }

    public Team team() {
        return checked(new TaskLoader(Limits.DEFAULT).agents(agents));
    }

    /** Agents whose files no one has held against each other. */
    public Team residents() {
        List<AgentFiles> files = agents.stream()
                .map(agent -> {
                    SourceFile domain = SourceFile.read(agent.domain(), Limits.DEFAULT);
                    SourceFile problem = SourceFile.read(agent.problem(), Limits.DEFAULT);
                    return new AgentFiles(
                            agent.name(),
                            domain,
                            problem,
                            RoleReader.read(agent.name(), domain, problem, Limits.DEFAULT));
                })
                .toList();
        List<Role> roles = files.stream().map(AgentFiles::role).toList();
        return new Team(
                new LoadedTask(
                        files, roles.get(0).dialect() == Dialect.PAPER, roles, false, List.of(), "", RunOptions.NONE),
                0);
    }

    /** The agents that one domain and one problem are split into. */
    public Team unfactored(String domain, String problem) {
        AgentPaths whole = agent("all", domain, problem).agents.get(0);
        return checked(new TaskLoader(Limits.DEFAULT).files(whole.domain(), whole.problem()));
    }

    private static Team checked(LoadedTask task) {
        TaskChecks.run(task.world(), task.openWorld());
        return new Team(task, 0);
    }

    private Path write(String file, String text) {
        try {
            return Files.writeString(folder.resolve(file), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
