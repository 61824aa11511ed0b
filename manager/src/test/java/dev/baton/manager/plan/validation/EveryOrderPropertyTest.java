package dev.baton.manager.plan.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.Role;
import dev.baton.agent.plan.Ordering;
import dev.baton.manager.task.world.GroundAction;
import dev.baton.manager.task.world.GroundCondition.Fluent;
import dev.baton.manager.task.world.Instantiator;
import dev.baton.manager.task.world.Requirement;
import dev.baton.manager.task.world.TaskWorld;
import dev.baton.manager.task.world.WorldState;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** The proof against brute force, on random plans with disjunctions, conditional effects and denied values. */
class EveryOrderPropertyTest {
    private static final int STEPS = 5;
    private static final List<String> ATOMS =
            List.of("(p)", "(q)", "(r)", "(s)", "(t)", "(= (f) a)", "(= (f) b)", "(= (f) c)");

    @Property(tries = 600, seed = "1")
    void aPlanIsValidJustIfEachOfItsOrdersIs(@ForAll Random random) {
        boolean open = random.nextBoolean();
        List<Role> roles = List.of(task(random));
        List<Ordering> orderings = new ArrayList<>();
        for (int after = 0; after < STEPS; after++) {
            for (int before = 0; before < after; before++) {
                if (random.nextBoolean()) {
                    orderings.add(new Ordering(before, after));
                }
            }
        }
        WrittenPlan plan = new WrittenPlan(Tasks.partialOrder("a0 a1 a2 a3 a4").steps(), orderings);

        boolean valid = new BruteForce(new TaskWorld(roles, open), plan).isValid();

        assertThat(new PlanValidator(roles, open).validate(plan))
                .isInstanceOf(valid ? Verdict.Valid.class : Verdict.Invalid.class);
        Statistics.collect(valid);
        Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 10));
    }

    private static Role task(Random random) {
        String actions = IntStream.range(0, STEPS)
                .mapToObj(i -> Tasks.action("a" + i, random.nextBoolean() ? "()" : condition(random), effect(random)))
                .collect(Collectors.joining());
        return Tasks.role(
                "ann",
                "(:types thing) (:constants a b c - thing) (:predicates (p) (q) (r) (s) (t)) (:functions (f) - thing)"
                        + actions,
                "(:init (p) (q) (not (r)) (not (s)) (= (f) a)) (:global-goal " + condition(random) + ")");
    }

    private static String condition(Random random) {
        return switch (random.nextInt(6)) {
            case 0 -> literal(random);
            case 1 -> "(or %s (and %s %s))".formatted(literal(random), literal(random), literal(random));
            default -> "(or %s %s %s)".formatted(literal(random), literal(random), literal(random));
        };
    }

    private static String effect(Random random) {
        String conditional = "(when %s %s)".formatted(literal(random), change(random));
        return random.nextBoolean() ? conditional : "(and %s %s)".formatted(change(random), conditional);
    }

    private static String change(Random random) {
        String literal = literal(random);
        return literal.startsWith("(=") ? literal.replace("=", "assign") : literal;
    }

    private static String literal(Random random) {
        String atom = ATOMS.get(random.nextInt(ATOMS.size()));
        return random.nextBoolean() ? atom : "(not " + atom + ")";
    }

    /** Runs every order, and compares the steps that it sees both ways round. */
    private record BruteForce(TaskWorld world, WrittenPlan plan) {
        private record Run(List<Integer> order, List<List<Fluent>> claims) {}

        boolean isValid() {
            List<Run> runs = new ArrayList<>();
            if (!extend(new Run(List.of(), List.of()), world.initial(), runs)) {
                return false;
            }
            Set<Ordering> possible = new HashSet<>();
            Set<Ordering> clashing = new HashSet<>();
            for (Run run : runs) {
                for (int i = 0; i < STEPS; i++) {
                    for (int j = i + 1; j < STEPS; j++) {
                        List<Fluent> later = run.claims().get(j);
                        possible.add(
                                new Ordering(run.order().get(i), run.order().get(j)));
                        if (run.claims().get(i).stream()
                                .anyMatch(claim -> later.stream().anyMatch(claim::contradicts))) {
                            clashing.add(
                                    new Ordering(run.order().get(j), run.order().get(i)));
                        }
                    }
                }
            }
            return clashing.stream().noneMatch(possible::contains);
        }

        private boolean extend(Run run, WorldState state, List<Run> finished) {
            if (run.order().size() == STEPS) {
                finished.add(run);
                return new Instantiator(world, 0)
                        .goals(world.roles().get(0).goals()).stream().allMatch(goal -> state.holds(goal.condition()));
            }
            return IntStream.range(0, STEPS).filter(step -> isReady(step, run)).allMatch(step -> {
                List<GroundAction> able =
                        StepReadings.of(world, plan.steps().get(step)).able(state);
                if (able.isEmpty()) {
                    return false;
                }
                List<Fluent> claims = new ArrayList<>(able.get(0).changes(state));
                WorldState next = state.copy();
                next.apply(claims);
                for (Requirement precondition : able.get(0).preconditions()) {
                    if (precondition.condition() instanceof Fluent needed) {
                        claims.add(needed);
                    }
                }
                return extend(new Run(plus(run.order(), step), plus(run.claims(), claims)), next, finished);
            });
        }

        private boolean isReady(int step, Run run) {
            return !run.order().contains(step)
                    && plan.orderings().stream()
                            .allMatch(
                                    pair -> pair.after() != step || run.order().contains(pair.before()));
        }

        private static <T> List<T> plus(List<T> list, T last) {
            List<T> longer = new ArrayList<>(list);
            longer.add(last);
            return longer;
        }
    }
}
