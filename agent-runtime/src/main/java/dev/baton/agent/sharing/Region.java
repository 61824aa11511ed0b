package dev.baton.agent.sharing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The variables of one symbol that arise from choosing one of the given objects for each argument. */
public record Region(String symbol, List<Set<String>> arguments) {
    /** Sorts the objects, so that a region says nothing of the order in its owner's files. */
    public static Region of(String symbol, List<? extends Collection<String>> arguments) {
        return new Region(
                symbol, arguments.stream().<Set<String>>map(TreeSet::new).toList());
    }

    public boolean isEmpty() {
        return arguments.stream().anyMatch(Set::isEmpty);
    }

    /** Whether a variable of this symbol lies in the region. */
    public boolean contains(Variable variable) {
        if (variable.arguments().size() != arguments.size()) {
            return false;
        }
        for (int i = 0; i < arguments.size(); i++) {
            if (!arguments.get(i).contains(variable.arguments().get(i))) {
                return false;
            }
        }
        return true;
    }

    /** Whether another region of this symbol lies wholly in this one. */
    public boolean covers(Region other) {
        return IntStream.range(0, arguments.size())
                .allMatch(i -> arguments.get(i).containsAll(other.arguments.get(i)));
    }

    public Region intersection(Region other) {
        List<Set<String>> common = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Set<String> objects = new TreeSet<>(arguments.get(i));
            objects.retainAll(other.arguments.get(i));
            common.add(objects);
        }
        return new Region(symbol, common);
    }
}
