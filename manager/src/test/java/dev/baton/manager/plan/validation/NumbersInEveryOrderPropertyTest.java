package dev.baton.manager.plan.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.Role;
import dev.baton.agent.plan.Ordering;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** The proof for every order against running each order alone, on random plans with numbers, rules and a constraint. */
class NumbersInEveryOrderPropertyTest {
    private static final int STEPS = 4;
    private static final List<String> CONDITIONS = List.of(
            "(p)",
            "(not (p))",
            "(q)",
            "(d)",
            "(not (d))",
            "(e)",
            "(not (e))",
            "(> (x) 0)",
            "(<= (x) (y))",
            "(< (+ (x) (y)) 4)",
            "(>= (z) 0)");
    private static final List<String> EFFECTS = List.of(
            "(p)",
            "(not (q))",
            "(increase (x) 1)",
            "(decrease (x) 1)",
            "(increase (y) (x))",
            "(decrease (y) (/ 1 (x)))",
            "(assign (x) 2)",
            "(scale-up (y) 2)",
            "(assign (z) (y))",
            "(increase (z) 1)");

    @Property(tries = 500, seed = "1")
    void aConsistentPlanIsValidJustIfEachOfItsOrdersIs(@ForAll Random random) {
        PlanValidator validator = new PlanValidator(List.of(task(random)), false);
        List<Ordering> orderings = new ArrayList<>();
        for (int after = 0; after < STEPS; after++) {
            for (int before = 0; before < after; before++) {
                if (random.nextBoolean()) {
                    orderings.add(new Ordering(before, after));
                }
            }
        }
        String verdict = Tasks.summary(validator.validate(
                new WrittenPlan(Tasks.partialOrder("a0 a1 a2 a3").steps(), orderings)));

        if (!verdict.contains("are not ordered")) {
            boolean valid = orders(List.of(), orderings)
                    .map(order -> Tasks.ipc(
                            order.stream().map(step -> "(a" + step + ")").toArray(String[]::new)))
                    .allMatch(plan -> validator.validate(plan) instanceof Verdict.Valid);
            assertThat(verdict.equals("valid")).as(verdict).isEqualTo(valid);
        }
        Statistics.collect(
                verdict.contains("every order") ? "some orders" : verdict.equals("valid") ? "all orders" : "other");
        Statistics.coverage(seen -> {
            seen.check("all orders").percentage(share -> share > 10);
            seen.check("some orders").percentage(share -> share > 2);
        });
    }

    private static Stream<List<Integer>> orders(List<Integer> begun, List<Ordering> orderings) {
        if (begun.size() == STEPS) {
            return Stream.of(begun);
        }
        return IntStream.range(0, STEPS)
                .boxed()
                .filter(step -> !begun.contains(step)
                        && orderings.stream().allMatch(pair -> pair.after() != step || begun.contains(pair.before())))
                .flatMap(step ->
                        orders(Stream.concat(begun.stream(), Stream.of(step)).toList(), orderings));
    }

    private static Role task(Random random) {
        Supplier<String> literal = () -> CONDITIONS.get(random.nextInt(CONDITIONS.size()));
        Supplier<String> condition = () -> "(or %s %s %s)".formatted(literal.get(), literal.get(), literal.get());
        Supplier<String> change = () -> EFFECTS.get(random.nextInt(EFFECTS.size()));
        String actions = IntStream.range(0, STEPS)
                .mapToObj(step -> Tasks.action(
                        "a" + step,
                        random.nextBoolean() ? "()" : condition.get(),
                        random.nextBoolean()
                                ? change.get()
                                : "(and %s (when %s %s))".formatted(change.get(), literal.get(), change.get())))
                .collect(Collectors.joining());
        return Tasks.role(
                "ann",
                "(:predicates (p) (q) (d) (e)) (:functions (x) (y) (z)) (:derived (d) (or (p) (> (x) 1))) (:derived (e) (and (q) (not (d))))"
                        + actions,
                "(:init (q) (= (x) 1) (= (y) 1)) (:goal %s) (:constraints (always %s))"
                        .formatted(condition.get(), condition.get()));
    }
}
