package dev.baton.agent.language.reader;

import dev.baton.agent.language.Dialect;
import dev.baton.agent.language.Expression;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.language.Inequality;
import dev.baton.agent.language.reader.Signature.Sort;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads conditions and goals into negation normal form. */
final class FormulaReader {
    private final Declarations context;
    private final Consumer<Runnable> eachPart;

    /** A reader that goes on after an error in one part of a condition, to find those in the others. */
    FormulaReader(Declarations context) {
        this(context, context.diagnostics()::attempt);
    }

    private FormulaReader(Declarations context, Consumer<Runnable> eachPart) {
        this.context = context;
        this.eachPart = eachPart;
    }

    /** A reader that throws at the first error or {@link dev.baton.agent.language.syntax.UnknownName}. */
    static FormulaReader strict(Declarations context) {
        return new FormulaReader(context, Runnable::run);
    }

    Formula read(Node node, VariableScope scope) {
        return read(node, scope, true);
    }

    private Formula read(Node node, VariableScope scope, boolean positive) {
        Group group = node.asList("a condition");
        if (group.items().isEmpty()) {
            return join(List.of(), positive);
        }
        return switch (group.head()) {
            case "and", "or" -> {
                List<Formula> parts = new ArrayList<>();
                group.rest().forEach(part -> eachPart.accept(() -> parts.add(read(part, scope, positive))));
                yield join(parts, group.head().equals("and") == positive);
            }
            case "not" -> read(group.operands(1, "`(not CONDITION)`").get(0), scope, !positive);
            case "imply" -> {
                List<Node> sides = group.operands(2, "`(imply CONDITION CONDITION)`");
                yield join(
                        List.of(read(sides.get(0), scope, !positive), read(sides.get(1), scope, positive)), !positive);
            }
            case "forall", "exists" -> {
                VariableScope.Binding binding = scope.bindQuantifier(group, context.objects());
                Formula body = read(group.rest().get(1), binding.scope(), positive);
                yield group.head().equals("forall") == positive
                        ? new Formula.ForAll(binding.variables(), body)
                        : new Formula.Exists(binding.variables(), body);
            }
            case "<", "<=", ">=", ">" -> comparison(group, scope, positive);
            case "=" ->
                comparesNumbers(group, scope) ? comparison(group, scope, positive) : equation(group, scope, positive);
            default -> {
                if (EffectReader.updateKind(group, context).isPresent()) {
                    throw group.error("`" + group.head() + "` is an effect; a condition tests a value with `=`");
                }
                Moment.of(group, context).ifPresent(moment -> {
                    throw group.error(
                            "`" + moment
                                    + "` cannot stand here; it belongs in a durative action or in `:constraints`, under nothing but `and` and `forall`");
                });
                yield statement(group, scope, positive);
            }
        };
    }

    private static Formula join(List<Formula> parts, boolean all) {
        return all ? Formulas.and(parts) : Formulas.or(parts);
    }

    /** An object may have a numeral for its name, so one numeral does not tell. */
    private boolean comparesNumbers(Group equation, VariableScope scope) {
        List<Node> sides = equation.rest();
        return sides.stream()
                        .anyMatch(side -> context.isNumber(side)
                                || ExpressionReader.arithmetic(side).isPresent()
                                || (side.is(ExpressionReader.DURATION) && !scope.declares(side.text())))
                || sides.stream()
                        .allMatch(side -> Numerals.looksLikeOne(side)
                                && !context.objects().declares(side.text()));
    }

    /** Neither a comparison nor its negation holds while a function inside it has no value. */
    private Formula comparison(Group group, VariableScope scope, boolean positive) {
        List<Node> sides = group.operands(2, "`(" + group.head() + " NUMBER NUMBER)`");
        AtomReader atoms = new AtomReader(context, scope);
        ExpressionReader numbers = new ExpressionReader(context, atoms, false);
        Expression left = numbers.read(sides.get(0));
        Expression right = numbers.read(sides.get(1));
        Inequality written = ExpressionReader.relation(group).orElseThrow();
        Formula claim = Formulas.or((positive ? List.of(written) : opposites(written))
                .stream()
                        .map(relation -> new Formula.Comparison(relation, left, right))
                        .toList());
        return atoms.variables().isEmpty()
                ? claim
                : new Formula.Exists(atoms.variables(), Formulas.and(Lists.concat(atoms.lookups(), List.of(claim))));
    }

    private static List<Inequality> opposites(Inequality relation) {
        return switch (relation) {
            case LESS -> List.of(Inequality.AT_LEAST);
            case AT_MOST -> List.of(Inequality.GREATER);
            case EQUAL -> List.of(Inequality.LESS, Inequality.GREATER);
            case AT_LEAST -> List.of(Inequality.LESS);
            case GREATER -> List.of(Inequality.AT_MOST);
        };
    }

    private Formula equation(Group group, VariableScope scope, boolean positive) {
        List<Node> sides = group.operands(2, "`(= TERM TERM)`");
        if (sides.get(0) instanceof Word left && sides.get(1) instanceof Word right) {
            AtomReader terms = new AtomReader(context, scope);
            return new Formula.Equality(terms.term(left), terms.term(right), positive);
        }
        Formula formula = statement(group, scope, positive);
        if (!positive
                && isOpen()
                && sides.stream().allMatch(side -> context.symbols().isUse(side, Sort.FUNCTION))) {
            // Two functions are known to differ once either has a value that the other is known not to have.
            List<Node> swapped = List.of(group.items().get(0), sides.get(1), sides.get(0));
            Group mirror = new Group(group.file(), group.offset(), false, swapped);
            return Formulas.or(List.of(formula, statement(mirror, scope, false)));
        }
        return formula;
    }

    /**
     * In an open world, neither a statement nor its negation is known until the functions inside it have known values.
     * In a closed one, a statement about a function with no value is false, so its negation holds.
     */
    private Formula statement(Group group, VariableScope scope, boolean positive) {
        AtomReader atoms = new AtomReader(context, scope);
        Formula claim = Formulas.and(atoms.literals(group, positive));
        if (atoms.variables().isEmpty()) {
            return claim;
        }
        if (positive || isOpen()) {
            return new Formula.Exists(atoms.variables(), Formulas.and(Lists.concat(atoms.lookups(), List.of(claim))));
        }
        List<Formula> otherValues = atoms.lookups().stream()
                .<Formula>map(lookup -> new Formula.Literal(lookup.atom(), false))
                .toList();
        return new Formula.ForAll(atoms.variables(), Formulas.or(Lists.concat(otherValues, List.of(claim))));
    }

    /** Only the paper's dialect brings object-valued functions into an open world. */
    private boolean isOpen() {
        return context.dialect() == Dialect.PAPER;
    }
}
