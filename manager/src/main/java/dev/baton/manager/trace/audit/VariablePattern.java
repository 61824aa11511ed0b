package dev.baton.manager.trace.audit;

import dev.baton.manager.trace.Fact;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A symbol with any choice of one object for each argument. */
record VariablePattern(String symbol, List<Set<String>> arguments) {
    /** The one variable that a fact is about. */
    static VariablePattern of(Fact fact) {
        return new VariablePattern(
                fact.symbol(), fact.arguments().stream().map(Set::of).toList());
    }

    boolean covers(VariablePattern others) {
        return symbol.equals(others.symbol)
                && arguments.size() == others.arguments.size()
                && IntStream.range(0, arguments.size())
                        .allMatch(place -> arguments.get(place).containsAll(others.arguments.get(place)));
    }

    String text() {
        return arguments.stream()
                .map(objects -> " {" + String.join(" ", new TreeSet<>(objects)) + "}")
                .collect(Collectors.joining("", "(" + symbol, ")"));
    }
}
