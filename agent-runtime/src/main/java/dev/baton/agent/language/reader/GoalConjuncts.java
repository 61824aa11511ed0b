package dev.baton.agent.language.reader;

import dev.baton.agent.language.Constraint;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Preference;
import dev.baton.agent.language.Substitution;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.UnknownName;
import dev.baton.agent.language.syntax.UnsupportedFeatures;
import dev.baton.agent.language.syntax.Word;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The conjuncts of a problem's goal and constraints: those that the agent can state, and those that name what it does
 * not declare.
 */
public final class GoalConjuncts {
    private static final String PREFERENCE = "preference";

    private final List<Stated> stated = new ArrayList<>();
    private final List<Sourced<Constraint>> constraints = new ArrayList<>();
    private final List<Sourced<Preference>> preferences = new ArrayList<>();
    private final Set<String> preferenceNames = new LinkedHashSet<>();
    private final List<Node> sources = new ArrayList<>();
    private final List<Unstated> unstated = new ArrayList<>();
    private final Declarations context;
    private final FormulaSize size;

    /** A hard goal, which may be written as a constraint that holds {@code at end}. */
    public record Stated(Node source, Formula formula) {}

    /** A constraint or preference, and the conjunct that it is an instance of. */
    public record Sourced<T>(Node source, T value) {}

    /**
     * A conjunct that another agent has to answer for.
     *
     * @param kind "goal", "constraint" or "preference"
     * @param name the first undeclared name in it
     * @param complaint what to say of that name if no agent does
     */
    public record Unstated(Node source, String kind, Word name, String complaint) {}

    /** A formula under the quantifiers around its {@code preference} or modal operator, and how to keep it. */
    private record Leaf(List<Parameter> variables, Formula formula, BiConsumer<Node, Formula> keep) {}

    /** Reads goal and constraint sections. Undeclared names are errors unless the agent may {@code delegate} a conjunct. */
    GoalConjuncts(List<Group> sections, boolean delegate, Declarations context) {
        this.context = context;
        size = new FormulaSize(context.limits());
        sections.forEach(section -> readAll(section.rest(), section.head(), delegate));
    }

    private void readAll(List<Node> conjuncts, String section, boolean delegate) {
        for (Node node : conjuncts) {
            if (node instanceof Group group && group.head().equals("and")) {
                readAll(group.rest(), section, delegate);
            } else {
                context.diagnostics().attempt(() -> read(node, section, delegate));
            }
        }
    }

    private void read(Node conjunct, String section, boolean delegate) {
        List<Group> wishes = preferencesIn(conjunct).toList();
        if (section.equals(":private-goal") && !wishes.isEmpty()) {
            throw wishes.get(0).error("a private goal is a wish already; move this preference to `:global-goal`");
        }
        wishes.stream()
                .map(GoalConjuncts::nameOf)
                .filter(name -> !name.isEmpty())
                .forEach(preferenceNames::add);
        try {
            for (Leaf leaf : leaves(conjunct, section.equals(":constraints"), new VariableScope(), List.of())) {
                size.add(forAll(leaf.variables(), leaf.formula()), conjunct);
                if (size.isWithinLimit()) {
                    instances(
                            leaf.variables(),
                            leaf.formula(),
                            instance -> leaf.keep().accept(conjunct, instance));
                }
            }
            sources.add(conjunct);
        } catch (UnknownName unknown) {
            if (!delegate) {
                throw unknown;
            }
            String hard = section.equals(":constraints") ? "constraint" : "goal";
            unstated.add(
                    new Unstated(conjunct, wishes.isEmpty() ? hard : PREFERENCE, unknown.word(), unknown.describe("")));
        }
    }

    private List<Leaf> leaves(Node node, boolean modal, VariableScope scope, List<Parameter> variables) {
        if (!modal && preferencesIn(node).findAny().isEmpty()) {
            return List.of(goal(node, scope, variables));
        }
        Group group = node.asList("a constraint");
        if (group.items().isEmpty() || group.head().equals("and")) {
            return group.rest().stream()
                    .flatMap(part -> leaves(part, modal, scope, variables).stream())
                    .toList();
        }
        if (group.head().equals("forall")) {
            VariableScope.Binding binding = scope.bindQuantifier(group, context.objects());
            return leaves(group.rest().get(1), modal, binding.scope(), Lists.concat(variables, binding.variables()));
        }
        if (group.head().equals(PREFERENCE)) {
            String name = nameOf(group);
            Node body = group.items().get(group.items().size() - 1);
            return List.of(new Leaf(
                    variables,
                    modal ? atEnd(body, scope) : formula(body, scope),
                    (source, instance) -> preferences.add(new Sourced<>(source, new Preference(name, instance)))));
        }
        return List.of(constraint(group, scope, variables));
    }

    private Leaf goal(Node node, VariableScope scope, List<Parameter> variables) {
        return new Leaf(
                List.of(),
                forAll(variables, formula(node, scope)),
                (source, formula) -> stated.add(new Stated(source, formula)));
    }

    private Leaf constraint(Group group, VariableScope scope, List<Parameter> variables) {
        if (isAtEnd(group)) {
            return goal(Moment.END.body(group), scope, variables);
        }
        Function<Formula, Constraint> kind;
        if (group.head().equals("always")) {
            group.operands(1, "`(always CONDITION)`");
            kind = Constraint.Always::new;
        } else if (group.head().equals("within")) {
            BigDecimal deadline =
                    Numerals.time(group.operands(2, "`(within TIME CONDITION)`").get(0));
            kind = formula -> new Constraint.Within(deadline, formula);
        } else {
            UnsupportedFeatures.refuseOperator(group);
            throw group.error("expected `(always CONDITION)`, `(within TIME CONDITION)` or `(at end CONDITION)`");
        }
        return new Leaf(
                variables,
                formula(group.items().get(group.items().size() - 1), scope),
                (source, instance) -> constraints.add(new Sourced<>(source, kind.apply(instance))));
    }

    /** What a preference among the constraints asks of the last state. */
    private Formula atEnd(Node node, VariableScope scope) {
        Group group = node.asList("a constraint");
        if (group.head().equals("and")) {
            return Formulas.and(
                    group.rest().stream().map(part -> atEnd(part, scope)).toList());
        }
        if (group.head().equals("forall")) {
            VariableScope.Binding binding = scope.bindQuantifier(group, context.objects());
            return new Formula.ForAll(binding.variables(), atEnd(group.rest().get(1), binding.scope()));
        }
        if (!isAtEnd(group)) {
            throw UnsupportedFeatures.feature(group, "preferences over trajectory constraints other than `at end`");
        }
        return formula(Moment.END.body(group), scope);
    }

    private boolean isAtEnd(Group group) {
        return Moment.of(group, context).equals(Optional.of(Moment.END));
    }

    private Formula formula(Node node, VariableScope scope) {
        return FormulaReader.strict(context).read(node, scope);
    }

    /** The preferences that stand under nothing but {@code and} and {@code forall}. */
    private static Stream<Group> preferencesIn(Node node) {
        if (!(node instanceof Group group)) {
            return Stream.empty();
        }
        return switch (group.head()) {
            case "and", "forall" -> group.rest().stream().flatMap(GoalConjuncts::preferencesIn);
            case PREFERENCE ->
                Stream.of(group).filter(use -> use.rest().stream().anyMatch(Group.class::isInstance));
            default -> Stream.empty();
        };
    }

    private static String nameOf(Group preference) {
        if (preference.rest().size() == 1) {
            return "";
        }
        Node name = preference.operands(2, "`(preference NAME CONDITION)`").get(0);
        return name.asWord("the preference's name").asName("a preference").text();
    }

    private static Formula forAll(List<Parameter> variables, Formula body) {
        return variables.isEmpty() ? body : new Formula.ForAll(variables, body);
    }

    private static void instances(List<Parameter> variables, Formula body, Consumer<Formula> each) {
        if (variables.isEmpty()) {
            each.accept(body);
            return;
        }
        Parameter first = variables.get(0);
        for (String object : first.objects()) {
            instances(variables.subList(1, variables.size()), Substitution.apply(body, first.name(), object), each);
        }
    }

    public List<Stated> stated() {
        return List.copyOf(stated);
    }

    public List<Sourced<Constraint>> constraints() {
        return List.copyOf(constraints);
    }

    public List<Sourced<Preference>> preferences() {
        return List.copyOf(preferences);
    }

    /** The conjuncts of all kinds that the agent can state, as they are written. */
    public List<Node> sources() {
        return List.copyOf(sources);
    }

    public List<Unstated> unstated() {
        return List.copyOf(unstated);
    }

    /** Also those of preferences that have no instance, or that are left to another agent. */
    Set<String> preferenceNames() {
        return Collections.unmodifiableSet(preferenceNames);
    }

    List<Formula> formulas() {
        return stated.stream()
                .flatMap(goal -> Formulas.conjuncts(goal.formula()).stream())
                .toList();
    }
}
