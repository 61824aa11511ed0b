package dev.baton.agent.language.reader;

import dev.baton.agent.language.Dialect;
import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.Limits;
import java.util.List;
import java.util.Set;

/**
 * What a domain and its problem declare, and where complaints about the rest of them go.
 *
 * @param actions the names of the actions
 * @param lookups collects the nested uses of functions
 */
record Declarations(
        Dialect dialect,
        ObjectTable objects,
        SymbolTable symbols,
        Set<String> actions,
        List<ParsedRole.Lookup> lookups,
        Limits limits,
        Diagnostics diagnostics) {
    /** Whether a group is the given operator. A domain may take its name, such as {@code member}, for its own use. */
    boolean isOperator(Group group, String operator) {
        return group.head().equals(operator)
                && (!symbols.declares(operator)
                        || (!group.rest().isEmpty() && group.rest().get(0) instanceof Group));
    }
}
