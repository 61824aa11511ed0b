package dev.baton.agent.task.lifted;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Derivation;
import dev.baton.agent.language.Effect;
import dev.baton.agent.language.Expression;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.Span;
import dev.baton.agent.sharing.Vocabulary;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns one action or formula from names into slots and ids. */
public final class SchemaCompiler {
    private final Vocabulary vocabulary;
    private final Reachability reachability;
    private final Map<String, Integer> slots = new HashMap<>();
    private int slotCount;

    public SchemaCompiler(Vocabulary vocabulary, Reachability reachability) {
        this.vocabulary = vocabulary;
        this.reachability = reachability;
    }

    public static int[] emptyBinding(int slotCount) {
        int[] binding = new int[slotCount];
        Arrays.fill(binding, Pattern.UNBOUND);
        return binding;
    }

    /** A binding with room for all that has been compiled. */
    public int[] emptyBinding() {
        return emptyBinding(slotCount);
    }

    public Schema compile(Action action) {
        return compile(action, OptionalInt.empty());
    }

    /** A rule is ground like an action whose one effect is its head. */
    public Schema compile(Derivation rule) {
        Effect head = new Effect(
                List.of(),
                Formulas.and(List.of()),
                List.of(new Formula.Literal(rule.head(), true)),
                BigDecimal.ZERO,
                List.of(),
                List.of());
        return compile(
                new Action(rule.head().symbol(), rule.parameters(), rule.body(), List.of(head), Optional.empty()),
                OptionalInt.of(rule.stratum()));
    }

    /** For an atom without parameters. */
    public int fluentOf(Atom atom, boolean positive) {
        return pattern(atom, positive).ground(emptyBinding(0), vocabulary);
    }

    private Schema compile(Action action, OptionalInt stratum) {
        List<Slot> parameters = declare(action.parameters());
        List<Pattern> joined = new ArrayList<>();
        List<Condition> rest = new ArrayList<>();
        Condition precondition = compile(action.precondition());
        split(precondition, joined, rest);
        action.span()
                .ifPresent(
                        span -> invariantBeforeStart(action, span).forEach(part -> split(compile(part), joined, rest)));
        List<Schema.Consequence> consequences = new ArrayList<>();
        action.effects().forEach(effect -> compile(effect, Optional.empty(), consequences));
        Schema.Lasting lasting =
                action.span().map(span -> compile(span, precondition)).orElse(null);
        return new Schema(
                action,
                parameters,
                slotCount,
                joined,
                new Condition.Junction(true, rest),
                consequences,
                lasting,
                stratum);
    }

    /** The conjuncts of the invariant that the action's own start cannot make true. */
    private Stream<Formula> invariantBeforeStart(Action action, Span span) {
        Set<String> changed = action.effects().stream()
                .flatMap(effect -> effect.literals().stream())
                .map(literal -> literal.atom().symbol())
                .collect(Collectors.toSet());
        return Formulas.conjuncts(span.invariant()).stream()
                .filter(part -> Formulas.atoms(part)
                        .noneMatch(atom -> changed.contains(atom.symbol())
                                || reachability.derives(vocabulary.nameId(atom.symbol()))));
    }

    private Schema.Lasting compile(Span span, Condition start) {
        List<Schema.Consequence> consequences = new ArrayList<>();
        span.endEffects().forEach(late -> compile(late.effect(), Optional.of(late.startCondition()), consequences));
        return new Schema.Lasting(
                start,
                span.duration().stream()
                        .map(bound -> new Schema.TermBound(bound.relation(), compile(bound.amount())))
                        .toList(),
                compile(span.invariant()),
                compile(span.endCondition()),
                consequences);
    }

    private Term compile(Expression expression) {
        return new Term(
                expression,
                expression.atoms().distinct().collect(Collectors.toMap(atom -> atom, atom -> pattern(atom, true))));
    }

    public Condition compile(Formula formula) {
        if (formula instanceof Formula.Literal literal) {
            return new Condition.Literal(pattern(literal.atom(), literal.positive()));
        } else if (formula instanceof Formula.Equality equality) {
            return new Condition.Equality(term(equality.left()), term(equality.right()), equality.positive());
        } else if (formula instanceof Formula.Comparison comparison) {
            return new Condition.Comparison(
                    comparison.relation(), compile(comparison.left()), compile(comparison.right()));
        } else if (formula instanceof Formula.And and) {
            return junction(true, and.parts());
        } else if (formula instanceof Formula.Or or) {
            return junction(false, or.parts());
        } else if (formula instanceof Formula.ForAll forAll) {
            return quantified(true, forAll.variables(), forAll.body());
        }
        Formula.Exists exists = (Formula.Exists) formula;
        return quantified(false, exists.variables(), exists.body());
    }

    public Pattern pattern(Atom atom, boolean positive) {
        if (atom.isBoolean()) {
            return pattern(atom, positive ? Vocabulary.TRUE : Vocabulary.FALSE, false);
        }
        return pattern(atom, term(atom.value()), !positive);
    }

    private Pattern pattern(Atom atom, int value, boolean negated) {
        int[] terms = new int[atom.arguments().size() + 1];
        for (int i = 0; i < atom.arguments().size(); i++) {
            terms[i] = term(atom.arguments().get(i));
        }
        terms[terms.length - 1] = value;
        return new Pattern(vocabulary.nameId(atom.symbol()), terms, negated);
    }

    private void split(Condition condition, List<Pattern> joined, List<Condition> rest) {
        if (condition instanceof Condition.Junction junction && junction.all()) {
            junction.parts().forEach(part -> split(part, joined, rest));
        } else if (condition instanceof Condition.Literal literal && isJoinable(literal.pattern())) {
            joined.add(literal.pattern());
        } else {
            rest.add(condition);
        }
    }

    /** An exclusion, and a false fact in a closed world, can hold without anyone stating it. */
    private boolean isJoinable(Pattern pattern) {
        return !pattern.negated()
                && (!reachability.isFalseByDefault(pattern.symbol())
                        || pattern.terms()[pattern.terms().length - 1] != Vocabulary.FALSE);
    }

    private void compile(Effect effect, Optional<Formula> startCondition, List<Schema.Consequence> consequences) {
        List<Slot> variables = declare(effect.variables());
        Condition condition = compile(effect.condition());
        Condition earlier = startCondition.map(this::compile).orElse(null);
        List<Pattern> effects = new ArrayList<>();
        for (Formula.Literal literal : effect.literals()) {
            Atom atom = literal.atom();
            if (reachability.isOpenWorld() || literal.positive() || atom.isBoolean()) {
                effects.add(pattern(atom, literal.positive()));
            } else {
                // A closed world has no unknowns: retracting the value that a function has leaves it with none.
                Condition hasValue =
                        new Condition.Junction(true, List.of(condition, new Condition.Literal(pattern(atom, true))));
                List<Pattern> undefine = List.of(pattern(atom, Vocabulary.NONE, false));
                consequences.add(
                        new Schema.Consequence(variables, hasValue, undefine, 0, List.of(), List.of(), earlier));
            }
        }
        List<Pattern> costs =
                effect.costFunctions().stream().map(atom -> pattern(atom, true)).toList();
        List<Schema.NumberEffect> updates = effect.updates().stream()
                .map(update -> new Schema.NumberEffect(
                        update.kind(), pattern(update.target(), true), compile(update.amount())))
                .toList();
        consequences.add(new Schema.Consequence(
                variables, condition, effects, effect.fixedCost().doubleValue(), costs, updates, earlier));
    }

    private Condition junction(boolean all, List<Formula> parts) {
        return new Condition.Junction(all, parts.stream().map(this::compile).toList());
    }

    private Condition quantified(boolean all, List<Parameter> variables, Formula body) {
        List<Slot> declared = declare(variables);
        Condition condition = compile(body);
        for (int i = declared.size() - 1; i >= 0; i--) {
            condition = new Condition.Quantified(all, declared.get(i), condition);
        }
        return condition;
    }

    private List<Slot> declare(List<Parameter> parameters) {
        List<Slot> declared = new ArrayList<>();
        for (Parameter parameter : parameters) {
            int[] objects =
                    parameter.objects().stream().mapToInt(vocabulary::nameId).toArray();
            BitSet allowed = new BitSet();
            Arrays.stream(objects).forEach(allowed::set);
            slots.put(parameter.name(), slotCount);
            declared.add(new Slot(slotCount++, objects, allowed));
        }
        return declared;
    }

    private int term(String name) {
        Integer slot = slots.get(name);
        return slot == null ? vocabulary.nameId(name) : ~slot;
    }
}
