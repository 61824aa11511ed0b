package dev.baton.agent.language.reader;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Parameter;
import dev.baton.agent.language.reader.Signature.Sort;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * Reads one statement, such as {@code (p a)}, {@code (= (f a) b)} or {@code (member (m a) b)}, into flat atoms.
 *
 * <p>A function term inside the statement is replaced by a new variable, and a <em>lookup</em> says that the function
 * has that variable as its value. The caller quantifies over those.
 */
final class AtomReader {
    private final Declarations context;
    private final VariableScope scope;
    private final List<Parameter> variables = new ArrayList<>();
    private final List<Formula.Literal> lookups = new ArrayList<>();

    AtomReader(Declarations context, VariableScope scope) {
        this.context = context;
        this.scope = scope;
    }

    /** The variables that stand for function terms. */
    List<Parameter> variables() {
        return List.copyOf(variables);
    }

    List<Formula.Literal> lookups() {
        return List.copyOf(lookups);
    }

    /** One literal, or for a set one for each member: a negated set says that none of them belongs. */
    List<Formula.Literal> literals(Group statement, boolean positive) {
        if (context.isOperator(statement, "member")) {
            List<Node> sides = statement.operands(2, "`(member (MULTI-FUNCTION ...) OBJECT)`");
            Group function = sides.get(0).asList("a multi-function");
            if (context.symbols().resolve(function, "multi-function").sort() != Sort.MULTI_FUNCTION) {
                throw function.error(
                        "`member` needs a multi-function; for a function write `(= (FUNCTION ...) VALUE)`");
            }
            return values(function, sides.get(1), positive);
        }
        if (statement.head().equals("=") || context.isOperator(statement, "assign")) {
            List<Node> sides = statement.operands(2, "`(" + statement.head() + " (FUNCTION ...) VALUE)`");
            int function = sides.get(0) instanceof Word && statement.head().equals("=") ? 1 : 0;
            return values(sides.get(function).asList("a function"), sides.get(1 - function), positive);
        }
        return List.of(new Formula.Literal(predicate(statement), positive));
    }

    Atom predicate(Group statement) {
        if (!context.symbols().declares(statement.head()) && context.actions().contains(statement.head())) {
            throw statement.error("`" + statement.head()
                    + "` is an action, not a predicate, and concurrency constraints are not supported");
        }
        Signature signature = context.symbols().resolve(statement, "predicate");
        if (signature.sort() == Sort.NUMBER) {
            throw statement.error(signature.name().quoted() + " is a number; compare it, as in `(> " + statement.text()
                    + " 0)`, or give it a value");
        }
        if (signature.sort() != Sort.PREDICATE) {
            throw statement.error(signature.name().quoted() + " is a function; give its value, as in `(= "
                    + statement.text() + " VALUE)`");
        }
        return new Atom(signature.name().text(), arguments(statement, signature), Atom.TRUE);
    }

    private List<Formula.Literal> values(Group function, Node value, boolean positive) {
        Signature signature = objectFunction(function);
        List<String> arguments = arguments(function, signature);
        List<Node> values = value instanceof Group set && set.isSet() ? set.items() : List.of(value);
        if (signature.sort() == Sort.FUNCTION && positive && values.size() != 1) {
            throw value.error(
                    signature.name().quoted() + " has one value; declare it under `:multi-functions` for a set");
        }
        List<Formula.Literal> literals = new ArrayList<>();
        for (Node node : values) {
            String term = term(node, signature.valueTypes(), signature);
            Atom atom = signature.sort() == Sort.FUNCTION
                    ? new Atom(signature.name().text(), arguments, term)
                    : new Atom(signature.name().text(), Lists.concat(arguments, List.of(term)), Atom.TRUE);
            literals.add(new Formula.Literal(atom, positive));
        }
        return literals;
    }

    /** The atom that keys a numeric function's value. One of no arguments may stand without brackets. */
    Atom number(Node node) {
        if (Costs.isTotal(node)) {
            return context.symbols().totalCost(node);
        }
        if (node instanceof Word word
                && (word.isVariable()
                        || (context.objects().declares(word.text())
                                && !context.symbols().declares(word.text())))) {
            throw word.error(word.quoted() + " stands for an object, where a number is needed");
        }
        Group function = node instanceof Word
                ? new Group(node.file(), node.offset(), false, List.of(node))
                : node.asList("a number");
        if (function.head().equals("total-time") && !context.symbols().declares(function.head())) {
            throw node.error(
                    "`total-time` can be used only in `:metric`; for a deadline, write `(within TIME CONDITION)` in `:constraints`");
        }
        Signature signature = context.symbols().resolve(function, "function");
        if (signature.sort() != Sort.NUMBER) {
            throw function.error(signature.name().quoted() + " is not a number; declare it with `- number`");
        }
        return new Atom(signature.name().text(), arguments(function, signature), Atom.TRUE);
    }

    private Signature objectFunction(Group function) {
        if (function.head().equals(Costs.TOTAL) || context.symbols().isUse(function, Sort.NUMBER)) {
            throw function.error(
                    "`" + function.head()
                            + "` is a number, where an object is needed; a function whose value is an object is declared with `- TYPE`");
        }
        Signature signature = context.symbols().resolve(function, "function");
        if (signature.sort() == Sort.PREDICATE) {
            throw function.error(signature.name().quoted() + " is a predicate and has no value; write `"
                    + function.text() + "` or `(not " + function.text() + ")` by itself");
        }
        return signature;
    }

    private List<String> arguments(Group use, Signature signature) {
        List<Node> nodes = use.rest();
        signature.requireArity(use, nodes.size());
        String[] arguments = new String[nodes.size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = term(nodes.get(i), signature.parameters().get(i), signature);
        }
        return List.of(arguments);
    }

    private String term(Node node, List<String> types, Signature user) {
        String term = term(node);
        if (node instanceof Word word && !canFit(word, context.objects().ofTypes(types))) {
            context.diagnostics()
                    .warn(
                            word,
                            word.quoted() + " is not of type " + String.join(" or ", types) + ", which "
                                    + user.name().quoted() + " expects here; check the order of the arguments");
        }
        return term;
    }

    private boolean canFit(Word term, Set<String> allowed) {
        if (!term.isVariable()) {
            return allowed.contains(term.text());
        }
        List<String> range = scope.resolve(term).objects();
        return range.isEmpty() || allowed.isEmpty() || !Collections.disjoint(allowed, range);
    }

    /** The object or variable that stands for a term. */
    String term(Node node) {
        if (node instanceof Word word) {
            return word.isVariable()
                    ? scope.resolve(word).name()
                    : context.objects().resolve(word);
        }
        Group function = node.asList("an object, or a function");
        Signature signature = objectFunction(function);
        if (signature.sort() == Sort.MULTI_FUNCTION) {
            throw function.error(signature.name().quoted() + " is a set, not one object; test it with `member`");
        }
        List<String> arguments = arguments(function, signature);
        Parameter value =
                scope.fresh("?" + signature.name().text(), context.objects().ofTypes(signature.valueTypes()));
        variables.add(value);
        context.lookups().add(new ParsedRole.Lookup(function, signature.name().text(), value.objects()));
        lookups.add(new Formula.Literal(new Atom(signature.name().text(), arguments, value.name()), true));
        return value.name();
    }
}
