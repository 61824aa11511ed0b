package dev.baton.manager.lab.generate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One agent's problem file, filled in section by section. */
final class ProblemText {
    private final String agent;
    private final String domain;
    private final String goalKeyword;
    private final List<String> objects = new ArrayList<>();
    private final List<String> shared = new ArrayList<>();
    private final List<String> facts = new ArrayList<>();
    private final List<String> goals = new ArrayList<>();
    private final List<String> constraints = new ArrayList<>();
    private String metric = "";

    /** A problem in the paper's dialect. */
    ProblemText(String agent, String domain) {
        this(agent, domain, ":global-goal");
    }

    private ProblemText(String agent, String domain, String goalKeyword) {
        this.agent = agent;
        this.domain = domain;
        this.goalKeyword = goalKeyword;
    }

    /** A problem in factored MA-PDDL. */
    static ProblemText factored(String agent, String domain) {
        return new ProblemText(agent, domain, ":goal");
    }

    /** Things are numbered from 0 in the generators, and from 1 in their names. */
    static String name(String kind, int number) {
        return kind + (number + 1);
    }

    static List<String> names(String kind, int count) {
        return IntStream.range(0, count).mapToObj(number -> name(kind, number)).toList();
    }

    static String set(String kind, Collection<Integer> numbers) {
        return numbers.stream().map(number -> name(kind, number)).collect(Collectors.joining(" ", "{", "}"));
    }

    /** A scenario of these agents, with the file that names them. The domains' files have yet to be added. */
    static GeneratedFiles scenario(String description, String command, List<ProblemText> problems) {
        GeneratedFiles folder = new GeneratedFiles();
        StringBuilder yaml = new StringBuilder(
                "# Written by: " + command + "\nversion: 1\ndescription: " + description + "\nagents:\n");
        for (ProblemText problem : problems) {
            String file = "problem-" + problem.agent + ".pddl";
            yaml.append(
                    "  - {name: " + problem.agent + ", domain: " + problem.domain + ".pddl, problem: " + file + "}\n");
            folder.add(file, problem.text());
        }
        return folder.add("scenario.yaml", yaml.toString());
    }

    void declare(List<String> names, String type) {
        if (!names.isEmpty()) {
            objects.add(String.join(" ", names) + " - " + type);
        }
    }

    void declarePrivate(List<String> names, String type) {
        objects.add("(:private " + String.join(" ", names) + " - " + type + ")");
    }

    void share(String patterns) {
        shared.add(patterns);
    }

    void state(String fact) {
        facts.add(fact);
    }

    void state(String variable, String value) {
        state(equation(variable, value));
    }

    void want(String goal) {
        goals.add(goal);
    }

    void want(String variable, String value) {
        want(equation(variable, value));
    }

    void constrain(String constraint) {
        constraints.add(constraint);
    }

    void minimize(String expression) {
        metric = "\n  (:metric minimize " + expression + ")";
    }

    private String text() {
        return "(define (problem " + agent + ")\n  (:domain " + domain + ")"
                + section(":objects", objects)
                + (shared.isEmpty() ? "" : section(":shared-data", shared))
                + section(":init", facts)
                + section(goalKeyword + " (and", goals) + ")"
                + (constraints.isEmpty() ? "" : section(":constraints (and", constraints) + ")") + metric + ")\n";
    }

    private static String equation(String variable, String value) {
        return "(= (" + variable + ") " + value + ")";
    }

    private static String section(String head, List<String> lines) {
        StringBuilder text = new StringBuilder("\n  (" + head);
        lines.forEach(line -> text.append("\n    ").append(line));
        return text.append(')').toString();
    }
}
