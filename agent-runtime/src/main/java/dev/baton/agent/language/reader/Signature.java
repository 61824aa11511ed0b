package dev.baton.agent.language.reader;

import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.Word;
import java.util.List;

/**
 * How a predicate or function is declared.
 *
 * @param parameters the types that each argument may have
 * @param valueTypes the types of a function's value, or of a multi-function's members
 */
record Signature(Word name, Sort sort, List<List<String>> parameters, List<String> valueTypes, boolean secret) {
    enum Sort {
        PREDICATE,
        FUNCTION,
        MULTI_FUNCTION,
        NUMBER
    }

    /** Whether a function with these types after its {@code -} has a number as its value. */
    static boolean isNumeric(List<Word> valueTypes) {
        return valueTypes.isEmpty() || valueTypes.get(0).is("number");
    }

    /** Throws unless a use of the symbol has as many arguments as it should. */
    void requireArity(Node use, int found) {
        int arity = parameters.size();
        if (found != arity) {
            List<String> types =
                    parameters.stream().map(slot -> String.join(" or ", slot)).toList();
            throw use.error(name.quoted() + " takes " + arity + (arity == 1 ? " argument" : " arguments")
                    + (arity == 0 ? "" : " (" + String.join(", ", types) + ")") + ", but has " + found + " here");
        }
    }
}
