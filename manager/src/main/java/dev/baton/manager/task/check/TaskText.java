package dev.baton.manager.task.check;

import dev.baton.agent.language.Constraint;
import dev.baton.agent.language.Extensions;
import dev.baton.agent.language.Role;
import dev.baton.manager.task.AgentFiles;
import dev.baton.manager.task.LoadedTask;
import dev.baton.manager.text.Printable;
import dev.baton.manager.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The output of {@code baton check}: the task's agents, and who shares what with whom. */
public final class TaskText {
    private static final int LINE_WIDTH = 100;
    private static final String INDENT = "      ";

    private TaskText() {}

    public static String of(LoadedTask task) {
        List<String> roster = task.agents().stream().map(AgentFiles::name).toList();
        StringBuilder text = new StringBuilder(task.description().isEmpty() ? "" : task.description() + "\n\n");
        text.append("No errors: ")
                .append(Words.count(roster.size(), "agent"))
                .append(", ")
                .append(dialect(task.world().get(0)))
                .append(task.openWorld() ? ", open world.\n" : ", closed world.\n");
        for (AgentFiles agent : task.agents()) {
            String heading =
                    agent.name() + ": " + Words.count(agent.role().actions().size(), "action") + "; "
                            + agent.domain().name() + ", " + agent.problem().name();
            text.append('\n').append(Printable.line(heading)).append('\n');
            text.append(task.isClassical() ? "" : list("has", extras(agent.role())));
            if (roster.size() > 1) {
                text.append(sharing(Disclosure.of(agent.role(), roster, task), roster.size() - 1));
            }
        }
        return text.toString();
    }

    /** What a role has beyond classical planning. */
    private static List<String> extras(Role role) {
        Extensions extensions = role.extensions();
        long deadlines = extensions.constraints().stream()
                .filter(Constraint.Within.class::isInstance)
                .count();
        Stream<String> counts = Stream.of(
                        count(
                                role.actions().stream()
                                        .filter(action -> action.span().isPresent())
                                        .count(),
                                "durative action"),
                        count(
                                role.symbols().keySet().stream()
                                        .filter(role::isNumber)
                                        .count(),
                                "numeric function"),
                        count(extensions.timedLiterals().size(), "timed literal"),
                        count(extensions.derivations().size(), "rule"),
                        count(deadlines, "deadline"),
                        count(extensions.constraints().size() - deadlines, "`always` constraint"),
                        count(extensions.preferences().size(), "preference"))
                .flatMap(Optional::stream);
        return Stream.concat(
                        counts,
                        extensions.metric().stream()
                                .map(metric -> "a metric to " + (metric.maximize() ? "maximize" : "minimize")))
                .toList();
    }

    private static Optional<String> count(long number, String thing) {
        return number == 0 ? Optional.empty() : Optional.of(Words.count(number, thing));
    }

    private static String dialect(Role role) {
        return switch (role.dialect()) {
            case PAPER -> "the MAP-POP dialect";
            case FACTORED -> "factored MA-PDDL";
            case UNFACTORED -> "unfactored MA-PDDL";
            case PLAIN -> "plain PDDL";
        };
    }

    private static String sharing(Disclosure disclosure, int peers) {
        StringBuilder text = new StringBuilder(disclosure.shared().isEmpty() ? "  shares nothing\n" : "");
        disclosure.shared().forEach((audience, patterns) -> {
            String whom = peers > 2 && audience.size() == peers ? "everyone" : String.join(", ", audience);
            text.append(list("shares with " + whom, patterns));
        });
        return text
                + list("keeps to itself", disclosure.secretSymbols())
                + list("keeps to itself all facts about", disclosure.secretObjects());
    }

    /** A line that runs on to further lines between items; nothing where there are no items. */
    private static String list(String label, List<String> items) {
        if (items.isEmpty()) {
            return "";
        }
        StringBuilder text = new StringBuilder("  " + Printable.line(label) + ":");
        for (int i = 0; i < items.size(); i++) {
            String item = items.get(i) + (i + 1 < items.size() ? "," : "");
            boolean fits = text.length() - text.lastIndexOf("\n") + item.length() <= LINE_WIDTH;
            text.append(fits ? " " : "\n" + INDENT).append(item);
        }
        return text + "\n";
    }
}
