package dev.baton.agent.language.reader;

import dev.baton.agent.language.Arithmetic;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Expression;
import dev.baton.agent.language.Metric;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.SharingRule;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.UnknownName;
import dev.baton.agent.language.syntax.Word;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a {@code :metric}, and multiplies it out. */
final class MetricReader {
    private final Declarations context;
    private final Role role;
    private final GoalConjuncts goals;
    private final List<ParsedRole.Factor> factors = new ArrayList<>();

    /** Takes all of the role but its metric. */
    MetricReader(Role role, GoalConjuncts goals, Declarations context) {
        this.context = context;
        this.role = role;
        this.goals = goals;
    }

    /** A classical task is planned by its action costs if its metric cannot be used. */
    Optional<Metric> read(List<Group> sections) {
        List<Metric> metrics = new ArrayList<>();
        for (Group section : sections) {
            if (!role.isClassical()) {
                context.diagnostics().attempt(() -> metrics.add(read(section, metrics.isEmpty())));
                continue;
            }
            int before = factors.size();
            try {
                metrics.add(read(section, metrics.isEmpty()));
            } catch (InputException | UnknownName unusable) {
                factors.subList(before, factors.size()).clear();
                context.diagnostics()
                        .warn(
                                section,
                                "this metric is ignored; a problem can have one, which is linear in `total-time`, in"
                                        + " declared numbers and in `is-violated`");
            }
        }
        return metrics.stream().findFirst();
    }

    /** The numbers that it has replaced by their initial values. */
    List<ParsedRole.Factor> factors() {
        return List.copyOf(factors);
    }

    private Metric read(Group section, boolean first) {
        if (!first) {
            throw section.error("this problem already has a metric; join the two in a sum");
        }
        List<Node> parts = section.operands(2, "`(:metric minimize NUMBER)`");
        if (!parts.get(0).is("minimize") && !parts.get(0).is("maximize")) {
            throw parts.get(0).error("expected `minimize` or `maximize`");
        }
        return sum(parts.get(1)).toMetric(parts.get(0).is("maximize"));
    }

    private LinearSum sum(Node node) {
        Optional<Arithmetic> arithmetic = ExpressionReader.arithmetic(node);
        if (arithmetic.isEmpty()) {
            return term(node);
        }
        List<LinearSum> operands = new ArrayList<>();
        for (Node operand : ExpressionReader.operands(node.asList("an operation"), arithmetic.get())) {
            operands.add(sum(operand));
        }
        LinearSum last = operands.get(operands.size() - 1);
        return checked(
                switch (arithmetic.get()) {
                    case PLUS -> LinearSum.sum(operands);
                    case MINUS ->
                        LinearSum.sum(Lists.concat(
                                operands.subList(0, operands.size() - 1),
                                List.of(last.times(BigDecimal.ONE.negate()))));
                    case TIMES -> product(operands, node);
                    case DIVIDED_BY -> quotient(operands.get(0), last, node);
                },
                node);
    }

    private static LinearSum checked(LinearSum sum, Node place) {
        sum.factors().values().forEach(factor -> Numerals.withinLimit(factor, place));
        return sum;
    }

    private LinearSum term(Node node) {
        if (node.is("total-time") || node.text().equals("(total-time)")) {
            return LinearSum.of(LinearSum.Plain.TIME);
        }
        if (node instanceof Group group && group.head().equals("is-violated")) {
            Word name = group.operands(1, "`(is-violated PREFERENCE)`").get(0).asWord("a preference's name");
            if (!goals.preferenceNames().contains(name.text())) {
                throw new UnknownName("preference", name, goals::preferenceNames);
            }
            return LinearSum.of(new LinearSum.Violations(name.text()));
        }
        AtomReader atoms = new AtomReader(context, new VariableScope());
        Expression leaf = new ExpressionReader(context, atoms, false).read(node);
        if (!atoms.variables().isEmpty()) {
            throw node.error("a number in a metric names objects, not the values of other functions");
        }
        return leaf instanceof Expression.Value value
                ? LinearSum.of(new LinearSum.Fluent(value.atom()))
                : LinearSum.of(((Expression.Constant) leaf).number());
    }

    /** One operand stays a sum of terms: the one that is likeliest to change, since a peer may change what is public. */
    private LinearSum product(List<LinearSum> operands, Node place) {
        int kept = 0;
        for (int i = 1; i < operands.size(); i++) {
            kept = changeability(operands.get(i)) >= changeability(operands.get(kept)) ? i : kept;
        }
        LinearSum product = operands.get(kept);
        for (int i = 0; i < operands.size(); i++) {
            if (i != kept) {
                product = checked(product.times(factor(operands.get(i), operands.get(kept), place)), place);
            }
        }
        return product;
    }

    private int changeability(LinearSum sum) {
        if (sum.value(this::fixedValue).isEmpty()) {
            return 3;
        }
        if (sum.fluents().isEmpty()) {
            return 0;
        }
        return sum.fluents().stream().allMatch(role::keepsSecret) ? 1 : 2;
    }

    private LinearSum quotient(LinearSum dividend, LinearSum divisor, Node place) {
        BigDecimal number = factor(divisor, dividend, place);
        if (number.signum() == 0) {
            throw place.error("this divides by zero");
        }
        return dividend.dividedBy(number);
    }

    private BigDecimal factor(LinearSum operand, LinearSum scaled, Node place) {
        BigDecimal value = operand.value(this::fixedValue)
                .orElseThrow(() -> place.error("a metric must be linear, so it can multiply and divide only by numbers"
                        + " that `:init` gives and no action changes"));
        operand.fluents().forEach(number -> factors.add(new ParsedRole.Factor(place, number, scaled.toMetric(false))));
        return value;
    }

    private Optional<BigDecimal> fixedValue(Atom number) {
        return Optional.ofNullable(role.numbers().get(number))
                .filter(value -> role.changedNumbers().noneMatch(changed -> changed.covers(number)));
    }

    /** Peers are told the factors of {@code total-time} and of shared numbers, so no number that is kept from them may be one. */
    static void refuseSecret(ParsedRole.Factor factor, Role role) {
        Metric scaled = factor.scaled();
        List<SharingRule> told = rulesOn(factor.number(), role);
        boolean leaks = switch (role.dialect()) {
            case FACTORED ->
                role.keepsSecret(factor.number())
                        && (scaled.time().signum() != 0
                                || !scaled.fluents().keySet().stream().allMatch(role::keepsSecret));
            case PAPER ->
                (scaled.time().signum() != 0 && !reachAll(told, Set.of()))
                        || scaled.fluents().keySet().stream()
                                .flatMap(number -> rulesOn(number, role).stream())
                                .anyMatch(rule -> !reachAll(told, rule.audience()));
            case PLAIN, UNFACTORED -> false;
        };
        if (leaks) {
            throw factor.place()
                    .error(
                            "the private number `" + factor.number().symbol()
                                    + "` is a factor of a term that other agents are told; share that number with all, or write its value here");
        }
    }

    private static List<SharingRule> rulesOn(Atom number, Role role) {
        return role.sharing().stream().filter(rule -> rule.covers(number)).toList();
    }

    /** An empty audience is everyone. */
    private static boolean reachAll(List<SharingRule> rules, Set<String> audience) {
        return audience.isEmpty()
                ? rules.stream().anyMatch(rule -> rule.audience().isEmpty())
                : audience.stream().allMatch(agent -> rules.stream().anyMatch(rule -> rule.reaches(agent)));
    }
}
