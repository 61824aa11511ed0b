package dev.baton.manager.task.diagnosis;

import dev.baton.agent.language.Conjunct;
import dev.baton.agent.language.Role;
import dev.baton.manager.task.world.CommonGoals;
import dev.baton.manager.task.world.FormulaText;
import dev.baton.manager.task.world.TaskWorld;
import dev.baton.manager.task.world.WorldVariable;
import dev.baton.manager.text.Words;
import dev.baton.schema.Outcome;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Conjuncts of the global goal that are proved to have no plan together.
 *
 * @param goals each with the copies that the agents have of it
 * @param all how many the task has
 * @param smallest whether it is proved that every smaller set has a plan
 * @param constrained whether the task has constraints, which every set of goals is held to
 */
public record GoalConflict(List<List<Conjunct>> goals, int all, boolean smallest, boolean constrained) {
    private static final int MOST_SHOWN = 12;

    /** Agents have the same goal if they write it alike, and mean the same variables by it. */
    private record Meaning(String key, List<WorldVariable> variables) {}

    /** For a task that is known to have no plan. The agents search again for some of the goals, for at most so long. */
    public static GoalConflict in(List<Role> roles, boolean openWorld, Duration time) {
        DryRuns dryRuns = new DryRuns(openWorld, Collections.min(List.of(time, DryRuns.LONGEST)));
        List<List<Conjunct>> goals = distinctGoals(roles, openWorld);
        boolean constrained =
                roles.stream().anyMatch(role -> !role.extensions().constraints().isEmpty());
        Outcome withoutGoals = constrained
                ? dryRuns.search(
                        roles.stream().map(role -> withOnly(List.of(), role)).toList())
                : Outcome.SOLVED;
        if (goals.isEmpty() || withoutGoals == Outcome.UNSOLVABLE) {
            return new GoalConflict(List.of(), goals.size(), true, constrained);
        }
        ConflictSearch.Found found = new ConflictSearch(goals.size(), some -> {
                    dryRuns.checkTime();
                    List<Conjunct> kept = some.stream()
                            .mapToObj(goals::get)
                            .flatMap(List::stream)
                            .toList();
                    return dryRuns.search(
                            roles.stream().map(role -> withOnly(kept, role)).toList());
                })
                .find();
        return new GoalConflict(
                found.places().stream().mapToObj(goals::get).toList(),
                goals.size(),
                found.smallest() && withoutGoals == Outcome.SOLVED,
                constrained);
    }

    /** A sentence or two for the user. */
    public String text() {
        String given = constrained ? " under the constraints" : "";
        if (goals.isEmpty()) {
            return "The constraints cannot be met, even without any goal.";
        } else if (goals.size() == 1) {
            return "The goal " + names().get(0) + " cannot be met" + given + ", even alone.";
        } else if (!smallest && goals.size() == all) {
            return "A brief search could not tell whether fewer than all " + all + " goals are impossible together.";
        }
        return "These " + goals.size() + " goals cannot hold together" + given + ": " + Words.some(names(), MOST_SHOWN)
                + ". "
                + (smallest
                        ? "Every smaller set of goals has a plan."
                        : "A smaller such set may exist, since the search for one was cut short.");
    }

    private List<String> names() {
        List<String> texts = goals.stream()
                .map(copies -> new FormulaText(copies.get(0).role())
                        .formula(copies.get(0).formula()))
                .toList();
        return IntStream.range(0, goals.size())
                .mapToObj(place -> texts.get(place)
                        + (goals.get(place).size() == 1
                                        && (Collections.frequency(texts, texts.get(place)) > 1
                                                || goals.get(place).get(0).namesSecret())
                                ? " of " + goals.get(place).get(0).role().agent()
                                : ""))
                .toList();
    }

    private static List<List<Conjunct>> distinctGoals(List<Role> roles, boolean openWorld) {
        TaskWorld world = new TaskWorld(roles, openWorld);
        CommonGoals common = new CommonGoals(roles);
        Map<Meaning, List<Conjunct>> copies = new LinkedHashMap<>();
        for (int index = 0; index < roles.size(); index++) {
            int role = index;
            for (Conjunct conjunct : common.judgedBy(roles.get(role))) {
                List<WorldVariable> variables = conjunct.literals().stream()
                        .map(literal -> world.variable(role, literal.atom()))
                        .toList();
                copies.computeIfAbsent(new Meaning(conjunct.key(), variables), unused -> new ArrayList<>())
                        .add(conjunct);
            }
        }
        return List.copyOf(copies.values());
    }

    private static Role withOnly(List<Conjunct> kept, Role role) {
        return role.withOnlyGoals(kept.stream()
                .filter(conjunct -> conjunct.role().agent().equals(role.agent()))
                .map(Conjunct::formula)
                .toList());
    }
}
