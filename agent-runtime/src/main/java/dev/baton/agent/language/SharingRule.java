package dev.baton.agent.language;

import dev.baton.agent.language.syntax.Word;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One pattern of {@code :shared-data}, with its types resolved.
 *
 * @param arguments the objects that match, for each argument of the symbol's atoms
 * @param values the values that are told; {@link Atom#TRUE} alone stands for both truth values
 * @param audience the agents that are told, in lower case; empty for everyone
 */
public record SharingRule(String symbol, List<Set<String>> arguments, Set<String> values, Set<String> audience) {
    /** Whether it is about the ground atom's variable, whatever the value. */
    public boolean covers(Atom atom) {
        return symbol.equals(atom.symbol())
                && arguments.size() == atom.arguments().size()
                && IntStream.range(0, arguments.size())
                        .allMatch(place ->
                                arguments.get(place).contains(atom.arguments().get(place)));
    }

    /** Whether the agent of this name is told. */
    public boolean reaches(String agent) {
        return audience.isEmpty() || audience.contains(Word.fold(agent));
    }
}
