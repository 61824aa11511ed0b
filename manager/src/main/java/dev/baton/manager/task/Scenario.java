package dev.baton.manager.task;

import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.language.syntax.SpellingHints;
import dev.baton.agent.language.syntax.Word;
import dev.baton.schema.Strategy;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a folder's {@code scenario.yaml} says. Where it names no files, they are found as if it were not there.
 *
 * @param pair the domain and the problem of an unfactored or single-agent task, or nothing
 */
record Scenario(String description, List<AgentPaths> agents, List<Path> pair, RunOptions options) {
    static final String FILE = "scenario.yaml";
    static final Scenario NONE = new Scenario("", List.of(), List.of(), RunOptions.NONE);

    private static final String VERSION = "1";
    private static final BigDecimal LONGEST_TIMEOUT = BigDecimal.valueOf(Integer.MAX_VALUE);
    private static final BigDecimal SHORTEST_TIMEOUT = new BigDecimal("0.001");

    static Scenario in(Path folder, Limits limits) {
        return file(folder)
                .map(path -> read(YamlParser.parse(SourceFile.read(path, limits), limits), folder, limits))
                .orElse(NONE);
    }

    static Optional<Path> file(Path folder) {
        return Stream.of(FILE, "scenario.yml")
                .flatMap(name -> TaskFiles.find(folder, name).stream())
                .findFirst();
    }

    private static Scenario read(YamlValue root, Path folder, Limits limits) {
        // A later version may have other keys, so the version is judged first.
        YamlValue version = root.find("version").orElseThrow(() -> root.error("add `version: " + VERSION + "`"));
        if (!version.text().equals(VERSION)) {
            throw version.error("unknown version `" + version.text() + "`; this Baton reads version " + VERSION);
        }
        root.allowOnly("version", "description", "agents", "domain", "problem", "options");
        boolean hasPair =
                root.find("domain").isPresent() || root.find("problem").isPresent();
        Optional<YamlValue> agents = root.find("agents");
        if (hasPair && agents.isPresent()) {
            throw agents.get().error("give either `agents`, or one `domain` and `problem` for the whole task");
        }
        return new Scenario(
                root.find("description").map(YamlValue::text).orElse("").strip(),
                agents.map(list -> agents(list.items(), folder, limits)).orElse(List.of()),
                hasPair ? List.of(file(root.get("domain"), folder), file(root.get("problem"), folder)) : List.of(),
                root.find("options").map(Scenario::options).orElse(RunOptions.NONE));
    }

    private static List<AgentPaths> agents(List<YamlValue> entries, Path folder, Limits limits) {
        TaskAssembly.requireFewEnough(entries.size(), limits);
        Diagnostics diagnostics = new Diagnostics();
        List<AgentPaths> agents = new ArrayList<>();
        entries.forEach(entry -> diagnostics.attempt(() -> agents.add(agent(entry, folder))));
        diagnostics.stopOnErrors();
        return List.copyOf(agents);
    }

    private static AgentPaths agent(YamlValue agent, Path folder) {
        agent.allowOnly("name", "domain", "problem");
        return new AgentPaths(
                agent.get("name").text(), file(agent.get("domain"), folder), file(agent.get("problem"), folder));
    }

    private static Path file(YamlValue name, Path folder) {
        try {
            Optional<Path> path = TaskFiles.find(folder, name.text().replace('\\', '/'));
            if (path.filter(Files::isRegularFile).isPresent()) {
                return path.get();
            }
        } catch (InvalidPathException e) {
            throw name.error("this is not a file name: " + e.getReason());
        }
        List<String> present = TaskFiles.in(folder).stream()
                .map(path -> folder.relativize(path).toString())
                .toList();
        throw name.error(
                "there is no file `" + name.text() + "` in " + folder + SpellingHints.suggest(name.text(), present));
    }

    private static RunOptions options(YamlValue options) {
        options.allowOnly("strategy", "seed", "timeout");
        return RunOptions.NONE
                .withStrategy(options.find("strategy").map(Scenario::strategy).orElse(null))
                .withSeed(options.find("seed").map(Scenario::seed).orElse(null))
                .withTimeout(options.find("timeout").map(Scenario::timeout).orElse(null));
    }

    private static Strategy strategy(YamlValue value) {
        for (Strategy strategy : Strategy.values()) {
            if (strategy.name().equalsIgnoreCase(value.text())) {
                return strategy;
            }
        }
        throw value.error("unknown strategy `" + value.text() + "`; choose one of "
                + Word.fold(Arrays.toString(Strategy.values())));
    }

    private static long seed(YamlValue value) {
        try {
            return Long.parseLong(value.text());
        } catch (NumberFormatException e) {
            throw value.error("the seed must be a whole number, such as 7");
        }
    }

    private static Duration timeout(YamlValue value) {
        String advice = "the timeout must be a positive number of seconds, such as 30 or 2.5";
        try {
            BigDecimal seconds = new BigDecimal(value.text());
            if (seconds.compareTo(SHORTEST_TIMEOUT) < 0 || seconds.compareTo(LONGEST_TIMEOUT) > 0) {
                throw value.error(advice);
            }
            return Duration.ofMillis(seconds.movePointRight(3).longValue());
        } catch (NumberFormatException e) {
            throw value.error(advice);
        }
    }
}
