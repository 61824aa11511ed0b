package dev.baton.manager.cli.plan;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.language.syntax.Word;
import dev.baton.manager.cli.common.TaskOptions;
import dev.baton.manager.task.AgentPaths;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The words of FMAP's command line: triples of a name and two files, and perhaps a file of agents and addresses. */
record FmapArguments(List<String> words) {
    /** Unified-planning names the agent {@code X} by its type. */
    private static final String TYPE_SUFFIX = "_type";

    private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\w./:@%+,=-]+");

    /** Throws the language's {@code InputException} unless the words give a whole task. */
    List<AgentPaths> agents(Limits limits, Consumer<String> notices) {
        if (words.size() < 3 || words.size() % 3 == 2) {
            throw new InputException("error: give AGENT DOMAIN PROBLEM for each agent, and then at most a file of"
                    + " agents and addresses\nSee `baton fmap --help`.");
        }
        List<AgentPaths> agents =
                IntStream.range(0, words.size() / 3).mapToObj(this::agent).toList();
        if (words.size() % 3 == 1) {
            SourceFile list = SourceFile.read(TaskOptions.path(words.get(words.size() - 1)), limits);
            List<String> absent = absentFrom(agents, list);
            if (!absent.isEmpty()) {
                throw new InputException(asNetwork(agents, absent, list));
            }
            notices.accept("note: the addresses in " + list.name() + " are ignored; all agents run in this process");
        }
        return agents;
    }

    private AgentPaths agent(int place) {
        String name = words.get(3 * place);
        Path problem = TaskOptions.path(words.get(3 * place + 2));
        String bare = name.endsWith(TYPE_SUFFIX) ? name.substring(0, name.length() - TYPE_SUFFIX.length()) : name;
        boolean byType = Objects.toString(problem.getFileName()).equalsIgnoreCase(bare + "_problem.pddl");
        return new AgentPaths(byType ? bare : name, TaskOptions.path(words.get(3 * place + 1)), problem);
    }

    /** Each line of the list starts with an agent's name. */
    private List<String> absentFrom(List<AgentPaths> agents, SourceFile list) {
        List<String> present = IntStream.range(0, agents.size())
                .boxed()
                .flatMap(place ->
                        Stream.of(words.get(3 * place), agents.get(place).name()))
                .map(Word::fold)
                .toList();
        return list.text()
                .lines()
                .map(line -> line.strip().split("\\s+", 2)[0])
                .filter(name -> !name.isEmpty() && !name.startsWith(";") && !name.startsWith("#"))
                .filter(name -> !present.contains(Word.fold(name)))
                .distinct()
                .toList();
    }

    private static String asNetwork(List<AgentPaths> here, List<String> absent, SourceFile list) {
        String residents = Stream.concat(here.stream().map(AgentPaths::name), absent.stream())
                .map(name -> " --resident " + quoted(name))
                .collect(Collectors.joining());
        return "error: " + list.name() + " also lists " + String.join(", ", absent) + ", whose files are not given.\n"
                + "Give every agent's files in one command. Or, to keep them apart, start `baton up --agents 0` once,"
                + " and in place of this command:\n"
                + here.stream().map(FmapArguments::agentCommand).collect(Collectors.joining())
                + "Do the same for the other agents, and ask for the plan:\n"
                + "  baton solve --broker tcp://127.0.0.1:61616 --format ipc" + residents + "\n"
                + "For agents on other machines, see docs/fmap.md.";
    }

    private static String agentCommand(AgentPaths agent) {
        return "  baton agent --name " + quoted(agent.name()) + " --domain "
                + quoted(agent.domain().toString()) + " --problem "
                + quoted(agent.problem().toString()) + "\n";
    }

    private static String quoted(String word) {
        return SAFE_IN_A_SHELL.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
