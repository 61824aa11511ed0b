package dev.baton.agent.language.reader;

import dev.baton.agent.language.Dialect;
import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.Word;
import java.util.List;
import java.util.Set;

/**
 * What a domain and its problem declare, and where complaints about the rest of them go.
 *
 * @param actions the names of the actions
 * @param derived the names of the derived predicates
 * @param lookups collects the nested uses of functions
 */
record Declarations(
        Dialect dialect,
        ObjectTable objects,
        SymbolTable symbols,
        Set<String> actions,
        Set<String> derived,
        List<ParsedRole.Lookup> lookups,
        Limits limits,
        Diagnostics diagnostics) {
    /** Whether a node is a numeric function, with or without brackets. */
    boolean isNumber(Node node) {
        if (node instanceof Word word) {
            return !objects.declares(word.text()) && (Costs.isTotal(word) || symbols.isNumber(word.text()));
        }
        return Costs.isTotal(node) || symbols.isNumber(node.head());
    }

    /** Throws if a statement that makes a fact true or false is about a derived predicate. */
    void refuseDerived(Group statement, String place) {
        if (derived.contains(statement.head())) {
            throw statement.error("`" + statement.head()
                    + "` is derived, so only its rules say when it holds; it cannot stand in " + place);
        }
    }

    /** Whether a group is the given operator. A domain may take its name, such as {@code member}, for its own use. */
    boolean isOperator(Group group, String operator) {
        return group.head().equals(operator)
                && (!symbols.declares(operator)
                        || (!group.rest().isEmpty() && group.rest().get(0) instanceof Group));
    }
}
