package dev.baton.manager.solve.planning;

import dev.baton.manager.solve.InlineTask;
import dev.baton.manager.solve.Team;
import java.nio.file.Path;

/** Writes a task in the paper's dialect, whose agents declare the same predicates and one function, {@code (pos)}. */
final class Cast {
    private final InlineTask task;
    private final String declarations;

    Cast(Path folder, String predicates) {
        task = new InlineTask(folder);
        declarations = "(:types agent place) (:constants ann bob cat - agent a b c d - place) (:predicates "
                + predicates + ") (:functions (pos) - place)\n";
    }

    Cast agent(String name, String problem, String... actions) {
        task.agent(name, declarations + String.join("", actions), problem);
        return this;
    }

    Team team() {
        return task.team();
    }

    static String problem(String shared, String init, String goal) {
        return "(:shared-data %s) (:init %s) (:global-goal (and %s))".formatted(shared, init, goal);
    }
}
