package dev.baton.api;

import static java.util.Objects.requireNonNull;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.Word;
import dev.baton.manager.task.AgentFiles;
import dev.baton.manager.task.AgentPaths;
import dev.baton.manager.task.LoadedTask;
import dev.baton.manager.task.TaskLoader;
import dev.baton.manager.task.check.TaskChecks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** A task that has been read and checked. It no longer needs its files, and can be solved any number of times. */
public final class Task {
    final LoadedTask loaded;
    final List<String> residents;
    final Limits limits;
    private final List<String> warnings;

    private Task(LoadedTask loaded, List<String> residents, Limits limits) {
        this.loaded = loaded;
        this.residents = residents;
        this.limits = limits;
        List<String> acrossAgents =
                residents.isEmpty() ? TaskChecks.run(loaded.world(), loaded.openWorld()) : List.of();
        warnings =
                Stream.concat(loaded.warnings().stream(), acrossAgents.stream()).toList();
    }

    /**
     * Short for {@code builder().folder(folder).load()}.
     *
     * @throws InvalidInputException if the files cannot be read, or are faulty
     */
    public static Task fromFolder(Path folder) {
        return builder().folder(folder).load();
    }

    /** {@return a builder for a task in any form} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return the names of all agents, resident ones too, in the order of their lower-case names} */
    public List<String> agents() {
        return Stream.concat(loaded.agents().stream().map(AgentFiles::name), residents.stream())
                .sorted(Comparator.comparing(Word::fold))
                .toList();
    }

    /** {@return what is suspect in the files, each ready to print} */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Gathers a task: one folder, or one domain with its problem, or agents one by one. Any of these may be joined by
     * resident agents. Nothing is read before {@link #load()}.
     */
    public static final class Builder {
        private final List<BiFunction<TaskLoader, Texts, LoadedTask>> wholes = new ArrayList<>();
        private final List<Function<Texts, AgentPaths>> agents = new ArrayList<>();
        private final List<String> residents = new ArrayList<>();
        private final Map<Limit, Long> limits = new EnumMap<>(Limit.class);

        private Builder() {}

        /** The agents' files, named by a {@code scenario.yaml} or paired by their content. */
        public Builder folder(Path folder) {
            requireNonNull(folder);
            wholes.add((loader, texts) -> loader.folder(folder));
            return this;
        }

        /** An unfactored task, or a task of one agent. */
        public Builder files(Path domain, Path problem) {
            requireNonNull(domain);
            requireNonNull(problem);
            wholes.add((loader, texts) -> loader.files(domain, problem));
            return this;
        }

        /** Like {@link #files}, given their contents. Messages call them {@code domain.pddl} and {@code problem.pddl}. */
        public Builder text(String domain, String problem) {
            requireNonNull(domain);
            requireNonNull(problem);
            wholes.add((loader, texts) ->
                    loader.files(texts.file("domain.pddl", domain), texts.file("problem.pddl", problem)));
            return this;
        }

        /** Adds an agent with its own files. */
        public Builder agentFiles(String name, Path domain, Path problem) {
            AgentPaths agent = new AgentPaths(requireNonNull(name), requireNonNull(domain), requireNonNull(problem));
            agents.add(texts -> agent);
            return this;
        }

        /** Like {@link #agentFiles}, given their contents. Messages call them {@code NAME-domain.pddl} and so on. */
        public Builder agentText(String name, String domain, String problem) {
            requireNonNull(name);
            requireNonNull(domain);
            requireNonNull(problem);
            agents.add(texts -> {
                TaskLoader.requireAgentName(name);
                return new AgentPaths(
                        name, texts.file(name + "-domain.pddl", domain), texts.file(name + "-problem.pddl", problem));
            });
            return this;
        }

        /** Adds an agent that runs on a {@link Network} and has its own files. Files under its name are left out. */
        public Builder resident(String name) {
            residents.add(requireNonNull(name));
            return this;
        }

        /**
         * Raises or lowers a limit.
         *
         * @throws IllegalArgumentException unless {@code most} is above 0
         */
        public Builder limit(Limit limit, long most) {
            if (most < 1) {
                throw new IllegalArgumentException("The limit " + limit + " must be above 0, and is " + most);
            }
            limits.put(limit, most);
            return this;
        }

        /**
         * Reads the task, and checks the agents' files against each other.
         *
         * @throws InvalidInputException if the files cannot be read, or are faulty
         */
        public Task load() {
            return InvalidInputException.translating(() -> {
                Limits chosen = limits();
                List<String> elsewhere = List.copyOf(residents);
                try (Texts texts = new Texts()) {
                    return new Task(read(new TaskLoader(chosen, elsewhere), texts), elsewhere, chosen);
                }
            });
        }

        private LoadedTask read(TaskLoader loader, Texts texts) {
            int forms = wholes.size() + (agents.isEmpty() ? 0 : 1);
            if (forms > 1 || (forms == 0 && residents.isEmpty())) {
                throw new InputException(
                        "error: give the task in one way: as a folder, as a domain and a problem, or agent by agent");
            } else if (forms == 0) {
                return loader.noFiles();
            }
            return agents.isEmpty()
                    ? wholes.get(0).apply(loader, texts)
                    : loader.agents(
                            agents.stream().map(agent -> agent.apply(texts)).toList());
        }

        private Limits limits() {
            Limits usual = Limits.DEFAULT;
            return new Limits(
                    limits.getOrDefault(Limit.FILE_SIZE, usual.fileBytes()),
                    capped(Limit.NESTING, usual.nesting()),
                    capped(Limit.AGENTS, usual.agents()),
                    limits.getOrDefault(Limit.GROUND_ACTIONS, usual.groundActions()),
                    capped(Limit.FORMULA_SIZE, usual.formulaSize()));
        }

        private int capped(Limit limit, long usual) {
            return (int) Math.min(limits.getOrDefault(limit, usual), Integer.MAX_VALUE);
        }
    }
}
