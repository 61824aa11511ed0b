package dev.baton.manager.plan.validation;

import dev.baton.agent.language.Conjunct;
import dev.baton.agent.language.Constraint;
import dev.baton.agent.language.Formula;
import dev.baton.manager.task.world.CommonGoals;
import dev.baton.manager.task.world.FormulaText;
import dev.baton.manager.task.world.Instantiator;
import dev.baton.manager.task.world.Requirement;
import dev.baton.manager.task.world.TaskWorld;
import dev.baton.manager.task.world.WorldState;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a task asks of a whole plan: its goals, and its constraints on the states along the way. */
final class Demands {
    /** It must hold at some time that is not later than {@code time}. */
    record Due(BigDecimal time, Requirement requirement) {}

    private final List<Instantiator> roles;
    private final List<Requirement> goals;
    private final List<Requirement> always = new ArrayList<>();
    private final List<Due> deadlines = new ArrayList<>();

    Demands(TaskWorld world) {
        roles = IntStream.range(0, world.roles().size())
                .mapToObj(index -> new Instantiator(world, index))
                .toList();
        CommonGoals common = new CommonGoals(world.roles());
        goals = roles.stream()
                .flatMap(role -> role.role().goals().stream().flatMap(goal -> requirements(role, goal, common)))
                .toList();
        for (Instantiator role : roles) {
            for (Constraint constraint : role.role().extensions().constraints()) {
                if (constraint instanceof Constraint.Within within) {
                    deadlines.add(new Due(within.deadline(), role.requirement(within.formula())));
                } else {
                    always.addAll(role.goals(List.of(constraint.formula())));
                }
            }
        }
    }

    /**
     * A conjunct that is left to a peer is held against that peer's facts, and never dropped. The agents match conjuncts by
     * the same {@link Conjunct#key()}, so a fault in that must not excuse a goal.
     */
    private Stream<Requirement> requirements(Instantiator role, Formula goal, CommonGoals common) {
        List<Conjunct> conjuncts = Conjunct.of(role.role(), goal);
        if (conjuncts.stream().noneMatch(common::isLeftToPeer)) {
            return role.goals(List.of(goal)).stream();
        }
        return conjuncts.stream()
                .flatMap(conjunct -> roles.get(common.judgeOf(conjunct)).goals(List.of(conjunct.formula())).stream());
    }

    List<Requirement> goals() {
        return goals;
    }

    List<Requirement> always() {
        return always;
    }

    List<Due> deadlines() {
        return deadlines;
    }

    /** Describes the first goal that does not hold. */
    Optional<String> missedGoal(WorldState end) {
        return unmet(goals, end)
                .map(goal -> "the goal " + goal.text() + " does not hold at the end" + owner(goal) + goal.values(end));
    }

    /** Describes the first {@code always} that does not hold at a moment such as "at the start". */
    Optional<String> brokenConstraint(WorldState state, Supplier<String> moment) {
        return unmet(always, state)
                .map(broken -> "the constraint (always " + broken.text() + ") does not hold " + moment.get()
                        + owner(broken) + broken.values(state));
    }

    List<Verdict.PrivateGoal> privateGoals(Predicate<List<Requirement>> met) {
        return roles.stream()
                .flatMap(role -> role.role().privateGoals().stream()
                        .map(goal -> new Verdict.PrivateGoal(
                                role.role().agent(),
                                new FormulaText(role.role()).formula(goal),
                                met.test(role.goals(List.of(goal))))))
                .toList();
    }

    /** Says whose it is, where the task has several roles. */
    String owner(Requirement requirement) {
        return roles.size() > 1 ? " for " + requirement.agent() : "";
    }

    static Optional<Requirement> unmet(List<Requirement> requirements, WorldState state) {
        return requirements.stream()
                .filter(part -> !state.holds(part.condition()))
                .findFirst();
    }
}
