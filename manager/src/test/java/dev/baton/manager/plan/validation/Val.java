package dev.baton.manager.plan.validation;

import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.ParsedFile;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.language.syntax.Word;
import dev.baton.manager.task.SuiteTask;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** VAL's {@code Validate} program, set up for one plain or unfactored task. */
final class Val {
    private static final Pattern VALUE = Pattern.compile("Final value: (\\S+)");

    /** @param metric as VAL prints it, to six digits */
    record Judgement(boolean valid, Optional<Double> metric, String output) {}

    private final String program;
    private final Path folder;

    Val(String program, SuiteTask task, Path folder) throws IOException {
        this.program = program;
        this.folder = folder;
        for (Path file : task.paths().size() == 1 ? pddlIn(task.paths().get(0)) : task.paths()) {
            ParsedFile parsed =
                    ParsedFile.parse(SourceFile.read(file, Limits.DEFAULT), Limits.DEFAULT, new Diagnostics());
            String kind = parsed.isDomain() ? "domain" : "problem";
            String sections = parsed.sections().stream().map(Val::withoutAgents).collect(Collectors.joining("\n"));
            Files.writeString(
                    folder.resolve(kind + ".pddl"),
                    "(define (%s %s)\n%s)".formatted(kind, parsed.name().text(), sections));
        }
    }

    Judgement judge(String plan) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("plan.txt"), plan);
        Process process = new ProcessBuilder(program, "-t", "0.001", "domain.pddl", "problem.pddl", "plan.txt")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.waitFor();
        return new Judgement(
                output.contains("Plan valid"),
                VALUE.matcher(output)
                        .results()
                        .map(value -> Double.valueOf(value.group(1)))
                        .findFirst(),
                output);
    }

    private static List<Path> pddlIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".pddl")).toList();
        }
    }

    /** The agent becomes an action's first parameter, and privacy is dropped. */
    private static String withoutAgents(Group section) {
        List<String> items = new ArrayList<>();
        for (Node item : section.items()) {
            if (item instanceof Group block && block.head().equals(":private")) {
                Stream<Node> contents = section.head().equals(":objects")
                        ? block.rest().stream().skip(1)
                        : block.rest().stream().dropWhile(Word.class::isInstance);
                contents.map(Val::text).forEach(items::add);
            } else {
                items.add(text(item));
            }
        }
        items.removeAll(List.of(":multi-agent", ":unfactored-privacy"));
        return ("(" + String.join(" ", items) + ")").replaceFirst(":agent (.*?) :parameters \\(", ":parameters ($1 ");
    }

    private static String text(Node node) {
        return node instanceof Group group
                ? group.items().stream().map(Val::text).collect(Collectors.joining(" ", "(", ")"))
                : ((Word) node).text();
    }
}
