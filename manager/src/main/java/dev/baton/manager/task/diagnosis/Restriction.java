package dev.baton.manager.task.diagnosis;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Arithmetic;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Constraint;
import dev.baton.agent.language.Expression;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.TimedLiteral;
import dev.baton.manager.task.world.ExactNumbers;
import dev.baton.manager.task.world.Requirement;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Something that may keep a task from having a plan, and that can be left out to see. Agents that state it alike lose it together. */
sealed interface Restriction {
    Role dropFrom(Role role);

    /** What a plan for the task without it does against it. Empty if it does nothing against it. */
    Optional<String> finding(Rehearsal plan);

    /** Each once, the kinds that have fewest first. */
    static List<Restriction> in(List<Role> roles) {
        return Stream.<Function<Role, Stream<Restriction>>>of(Capacity::in, Demand::in, Window::in)
                .flatMap(kind -> roles.stream().flatMap(kind))
                .distinct()
                .toList();
    }

    /** A {@code within} or an {@code always}. */
    record Demand(Constraint constraint) implements Restriction {
        private static Stream<Restriction> in(Role role) {
            return role.extensions().constraints().stream().map(Demand::new);
        }

        @Override
        public Role dropFrom(Role role) {
            return LooserRoles.without(role, constraint);
        }

        @Override
        public Optional<String> finding(Rehearsal plan) {
            Rehearsal.Watch watch = plan.watchOf(constraint);
            String formula = watch.requirement().text();
            if (constraint instanceof Constraint.Within within) {
                Optional<BigDecimal> first = watch.firstHolds();
                return first.filter(time -> time.compareTo(within.deadline()) <= 0)
                                .isPresent()
                        ? Optional.empty()
                        : Optional.of("Without the deadline (within %s %s) there is a plan, in which that %s."
                                .formatted(
                                        ExactNumbers.text(within.deadline()),
                                        formula,
                                        first.map(time -> "holds at " + ExactNumbers.text(time))
                                                .orElse("never holds")));
            }
            return watch.firstFailure()
                    .map(values -> "Without the constraint (always %s) there is a plan, in which that fails%s."
                            .formatted(formula, values));
        }
    }

    /** The last timed literal on a fact, which makes it false for good. */
    record Window(TimedLiteral closing) implements Restriction {
        private static Stream<Restriction> in(Role role) {
            Map<Atom, TimedLiteral> last = new LinkedHashMap<>();
            role.extensions()
                    .timedLiterals()
                    .forEach(timed -> last.merge(
                            timed.literal().atom(),
                            timed,
                            BinaryOperator.maxBy(Comparator.comparing(TimedLiteral::time))));
            return last.values().stream()
                    .filter(timed -> !timed.literal().positive())
                    .map(Window::new);
        }

        @Override
        public Role dropFrom(Role role) {
            return LooserRoles.without(role, closing);
        }

        @Override
        public Optional<String> finding(Rehearsal plan) {
            Atom fact = closing.literal().atom();
            return plan.breachesOn(variable -> variable.symbol().equals(fact.symbol())
                            && variable.arguments().equals(fact.arguments()))
                    .filter(breach -> breach.time().compareTo(closing.time()) >= 0)
                    .reduce((earlier, later) -> later)
                    .map(last -> "Without (at %s %s) there is a plan, in which %s needs %s at %s."
                            .formatted(
                                    ExactNumbers.text(closing.time()),
                                    last.requirement().notation().formula(closing.literal()),
                                    last.subject(),
                                    last.requirement().text(),
                                    ExactNumbers.text(last.time())));
        }
    }

    /**
     * The comparisons in conditions and goals that hold the numbers of one symbol in from one side.
     *
     * @param side 1 if they ask for more, -1 for less, and 0 for an exact value
     */
    record Capacity(String symbol, int side) implements Restriction {
        private static Stream<Restriction> in(Role role) {
            return LooserRoles.comparisonsOf(role).flatMap(comparison -> of(comparison, role).stream());
        }

        /** A comparison is on its first number that the role changes, or else on its first. */
        private static Optional<Capacity> of(Formula.Comparison comparison, Role role) {
            Set<String> changed = role.actions().stream()
                    .flatMap(Action::allEffects)
                    .flatMap(effect -> effect.updates().stream())
                    .map(update -> update.target().symbol())
                    .collect(Collectors.toSet());
            int left = switch (comparison.relation()) {
                case AT_LEAST, GREATER -> 1;
                case AT_MOST, LESS -> -1;
                case EQUAL -> 0;
            };
            return Stream.concat(within(comparison.left(), left), within(comparison.right(), -left))
                    .min(Comparator.comparing(capacity -> !changed.contains(capacity.symbol)));
        }

        private static Stream<Capacity> within(Expression expression, int side) {
            if (expression instanceof Expression.Operation both) {
                boolean turns = both.arithmetic() == Arithmetic.MINUS || both.arithmetic() == Arithmetic.DIVIDED_BY;
                return Stream.concat(within(both.left(), side), within(both.right(), turns ? -side : side));
            }
            return expression.atoms().map(atom -> new Capacity(atom.symbol(), side));
        }

        @Override
        public Role dropFrom(Role role) {
            return LooserRoles.without(role, comparison -> of(comparison, role).equals(Optional.of(this)));
        }

        @Override
        public Optional<String> finding(Rehearsal plan) {
            return plan.breachesOn(number -> number.symbol().equals(symbol))
                    .max(Comparator.comparing(Rehearsal.Breach::gap))
                    .map(worst -> "Without the %s on `%s` there is a plan, in which %s needs %s%s.%s"
                            .formatted(
                                    side == 0 ? "comparisons" : side > 0 ? "lower limits" : "upper limits",
                                    symbol,
                                    worst.subject(),
                                    worst.requirement().text(),
                                    worst.values(),
                                    use(worst.requirement(), plan)));
        }

        private String use(Requirement requirement, Rehearsal plan) {
            return requirement
                    .condition()
                    .variables()
                    .filter(number -> side != 0 && number.symbol().equals(symbol))
                    .flatMap(number -> plan.swingOf(number, -side).stream()
                            .map(swing -> " That plan %s %s by %s, from %s to %s."
                                    .formatted(
                                            side > 0 ? "lowers" : "raises",
                                            requirement.notation().variable(number),
                                            ExactNumbers.text(swing.to()
                                                    .subtract(swing.from())
                                                    .abs()),
                                            ExactNumbers.text(swing.from()),
                                            ExactNumbers.text(swing.to()))))
                    .findFirst()
                    .orElse("");
        }
    }
}
