package dev.baton.agent.language;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One conjunct of a role's global goal. Each instance of a universal goal is a conjunct of its own. */
public record Conjunct(Role role, Formula formula) {
    /** In the order of the files. */
    public static List<Conjunct> of(Role role) {
        return of(role, new Formula.And(role.goals()));
    }

    /** Those of one part of the role's goal. */
    public static List<Conjunct> of(Role role, Formula goal) {
        List<Conjunct> conjuncts = new ArrayList<>();
        split(goal, part -> conjuncts.add(new Conjunct(role, part)));
        return conjuncts;
    }

    private static void split(Formula formula, Consumer<Formula> each) {
        if (formula instanceof Formula.And and) {
            and.parts().forEach(part -> split(part, each));
        } else if (formula instanceof Formula.ForAll all && !all.variables().isEmpty()) {
            Parameter first = all.variables().get(0);
            Formula inner = new Formula.ForAll(
                    all.variables().subList(1, all.variables().size()), all.body());
            first.objects().forEach(object -> split(Substitution.apply(inner, first.name(), object), each));
        } else if (formula instanceof Formula.ForAll all) {
            split(all.body(), each);
        } else {
            each.accept(formula);
        }
    }

    public List<Formula.Literal> literals() {
        return Formulas.parts(formula)
                .filter(Formula.Literal.class::isInstance)
                .map(Formula.Literal.class::cast)
                .toList();
    }

    /** The facts whose truth helps to meet it. */
    public List<FactPattern> wanted() {
        return literals().stream()
                .filter(Formula.Literal::positive)
                .map(this::patternOf)
                .toList();
    }

    /** The facts that one of its literals can stand for. */
    public FactPattern patternOf(Formula.Literal literal) {
        return new FactPattern(literal.atom(), variables());
    }

    /** Whether it speaks of a predicate or an object that is private in its role's files. */
    public boolean namesSecret() {
        Stream<String> compared = Formulas.parts(formula)
                .flatMap(part ->
                        part instanceof Formula.Equality same ? Stream.of(same.left(), same.right()) : Stream.empty());
        Stream<String> ranges = variables().stream().flatMap(variable -> variable.objects().stream());
        return Formulas.atoms(formula).anyMatch(role::keepsSecret)
                || Stream.concat(compared, ranges).anyMatch(role::hidesObject);
    }

    /** The same for two agents that have the same conjunct, whatever they call its variables. */
    public String key() {
        return key(formula, variables().stream().map(Parameter::name).toList());
    }

    /** Stands for the {@link #key()} in a message. It hides nothing from one who can guess the conjunct. */
    public long fingerprint() {
        UUID digest = UUID.nameUUIDFromBytes(key().getBytes(StandardCharsets.UTF_8));
        return digest.getMostSignificantBits() ^ digest.getLeastSignificantBits();
    }

    private List<Parameter> variables() {
        return Formulas.variables(formula).toList();
    }

    private static List<Parameter> boundBy(Formula part) {
        if (part instanceof Formula.ForAll all) {
            return all.variables();
        }
        return part instanceof Formula.Exists some ? some.variables() : List.of();
    }

    private static String key(Formula formula, List<String> variables) {
        UnaryOperator<String> term = name -> variables.contains(name) ? "?" + variables.indexOf(name) : name;
        if (formula instanceof Formula.Literal literal) {
            return list(
                    (literal.positive() ? "" : "not ") + literal.atom().symbol(),
                    literal.atom().terms().map(term));
        } else if (formula instanceof Formula.Equality same) {
            return list(
                    same.positive() ? "=" : "not =",
                    Stream.of(same.left(), same.right()).map(term));
        } else if (formula instanceof Formula.Comparison comparison) {
            return list(
                    "compare " + comparison.relation().sign(),
                    Stream.of(comparison.left(), comparison.right()).map(side -> key(side, term)));
        } else if (formula instanceof Formula.And and) {
            return list("and", and.parts().stream().map(part -> key(part, variables)));
        } else if (formula instanceof Formula.Or or) {
            return list("or", or.parts().stream().map(part -> key(part, variables)));
        }
        Formula body = formula instanceof Formula.ForAll all ? all.body() : ((Formula.Exists) formula).body();
        Stream<String> ranges = boundBy(formula).stream()
                .map(variable -> list("of", variable.objects().stream().sorted()));
        return list(
                formula instanceof Formula.ForAll ? "forall" : "exists",
                Stream.concat(ranges, Stream.of(key(body, variables))));
    }

    private static String key(Expression expression, UnaryOperator<String> term) {
        if (expression instanceof Expression.Operation operation) {
            return list(
                    operation.arithmetic().sign(),
                    Stream.of(operation.left(), operation.right()).map(side -> key(side, term)));
        } else if (expression instanceof Expression.Value value) {
            return list(value.atom().symbol(), value.atom().arguments().stream().map(term));
        }
        return ((Expression.Constant) expression).number().stripTrailingZeros().toPlainString();
    }

    private static String list(String head, Stream<String> items) {
        return items.collect(Collectors.joining(" ", "(" + head + " ", ")"));
    }
}
