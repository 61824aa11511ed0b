package dev.baton.agent.language;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One agent's checked task: all that its domain and problem say, with types resolved to objects and every term flat.
 *
 * <p>Names of objects and symbols are in lower case throughout; their declarations keep the first spelling. Every
 * collection iterates in the order of the files.
 *
 * @param agent the agent's name, as written
 * @param objects objects and constants, by name
 * @param symbols predicates and functions, by name
 * @param init ground literals
 * @param numbers the initial values of numeric functions, keyed by ground atoms whose value is {@link Atom#TRUE}
 * @param goals the conjuncts of the global goal that this agent can state
 * @param privateGoals the conjuncts of its soft, secret goal
 * @param sharing its {@code :shared-data}; empty outside the paper's dialect
 */
public record Role(
        String agent,
        Dialect dialect,
        Map<String, DeclaredObject> objects,
        Map<String, Symbol> symbols,
        List<Action> actions,
        List<Formula.Literal> init,
        Map<Atom, BigDecimal> numbers,
        List<Formula> goals,
        List<Formula> privateGoals,
        List<SharingRule> sharing,
        Extensions extensions) {
    /** Whether its plans need times: it has a durative action, a timed literal or a deadline. */
    public boolean isTemporal() {
        return actions.stream().anyMatch(action -> action.span().isPresent())
                || !extensions.timedLiterals().isEmpty()
                || extensions.constraints().stream().anyMatch(Constraint.Within.class::isInstance);
    }

    /** Whether it has no time, no numbers but action costs, and none of the {@link Extensions}. */
    public boolean isClassical() {
        return extensions.areClassical()
                && !isTemporal()
                && actions.stream()
                        .flatMap(Action::allEffects)
                        .allMatch(effect -> effect.updates().isEmpty())
                && formulas().flatMap(Formulas::parts).noneMatch(Formula.Comparison.class::isInstance);
    }

    public Set<String> derivedSymbols() {
        return extensions.derivations().stream()
                .map(rule -> rule.head().symbol())
                .collect(Collectors.toSet());
    }

    /** All its conditions, goals, rule bodies, constraints and preferences. */
    public Stream<Formula> formulas() {
        return Stream.of(
                        actions.stream().flatMap(Action::allConditions),
                        goals.stream(),
                        privateGoals.stream(),
                        extensions.formulas())
                .flatMap(formulas -> formulas);
    }

    /** The formula's atoms whose symbol is one of this agent's private ones. */
    public List<Atom> secretAtomsOf(Formula formula) {
        return Formulas.atoms(formula)
                .filter(atom -> keepsSecret(atom.symbol()))
                .toList();
    }

    /** Whether MA-PDDL's {@code :private} covers the symbol in this agent's files. */
    public boolean keepsSecret(String symbol) {
        Symbol declared = symbols.get(symbol);
        return declared != null && declared.secret();
    }

    /** Whether it covers the atom's symbol, or one of its objects. */
    public boolean keepsSecret(Atom atom) {
        return keepsSecret(atom.symbol()) || atom.terms().anyMatch(this::hidesObject);
    }

    /** Whether it covers the object. */
    public boolean hidesObject(String name) {
        DeclaredObject declared = objects.get(name);
        return declared != null && declared.secret();
    }

    /** The symbols in its actions' effects. */
    public Stream<String> changedSymbols() {
        return actions.stream()
                .flatMap(Action::allEffects)
                .flatMap(effect -> effect.literals().stream())
                .map(literal -> literal.atom().symbol());
    }

    public boolean isNumber(String symbol) {
        Symbol declared = symbols.get(symbol);
        return declared != null && declared.kind() == Symbol.Kind.NUMBER;
    }

    /** The numbers that its {@code :init} or an {@code assign} gives a value. */
    public Stream<FactPattern> definedNumbers() {
        return Stream.concat(
                numbers.keySet().stream().map(number -> new FactPattern(number, List.of())),
                numbersIn(effect -> effect.updates().stream()
                        .filter(update -> update.kind() == Update.Kind.ASSIGN)
                        .map(Update::target)));
    }

    /** Whether it has a rule for the predicate. */
    public boolean derives(String symbol) {
        return extensions.derivations().stream()
                .anyMatch(rule -> rule.head().symbol().equals(symbol));
    }

    /** The numbers that its actions' effects change, {@code total-cost} among them. */
    public Stream<FactPattern> changedNumbers() {
        return numbersIn(effect -> {
            boolean costs =
                    effect.fixedCost().signum() != 0 || !effect.costFunctions().isEmpty();
            return Stream.concat(
                    effect.updates().stream().map(Update::target),
                    costs ? Stream.of(Metric.TOTAL_COST) : Stream.empty());
        });
    }

    private Stream<FactPattern> numbersIn(Function<Effect, Stream<Atom>> atoms) {
        return actions.stream()
                .flatMap(action -> action.allEffects().flatMap(effect -> {
                    List<Parameter> bound = Stream.concat(action.parameters().stream(), effect.variables().stream())
                            .toList();
                    return atoms.apply(effect).map(number -> new FactPattern(number, bound));
                }));
    }

    /** Whether its {@code :init} makes a fact of the symbol true, or one of its actions or timed literals changes one. */
    public boolean uses(String symbol) {
        return extensions.timedLiterals().stream()
                        .anyMatch(timed -> timed.literal().atom().symbol().equals(symbol))
                || changedSymbols().anyMatch(symbol::equals)
                || init.stream()
                        .anyMatch(
                                fact -> fact.positive() && fact.atom().symbol().equals(symbol));
    }

    /** Whether its {@code :init} makes a fact about the object true. */
    public boolean states(String object) {
        return init.stream()
                .anyMatch(fact -> fact.positive() && fact.atom().terms().anyMatch(object::equals));
    }

    /** The same role with another global goal, and no private one. */
    public Role withOnlyGoals(List<Formula> others) {
        return new Role(
                agent, dialect, objects, symbols, actions, init, numbers, others, List.of(), sharing, extensions);
    }
}
