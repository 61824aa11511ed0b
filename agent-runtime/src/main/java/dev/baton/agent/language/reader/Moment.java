package dev.baton.agent.language.reader;

import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.Node;
import dev.baton.agent.language.syntax.Word;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** When a part of a durative action applies. */
enum Moment {
    START("at", "start"),
    THROUGHOUT("over", "all"),
    END("at", "end");

    private final String first;
    private final String second;

    Moment(String first, String second) {
        this.first = first;
        this.second = second;
    }

    /** That of {@code (at start X)} and its like. A domain may also have a predicate {@code at} and a place {@code start}. */
    static Optional<Moment> of(Group group, Declarations context) {
        List<Node> rest = group.rest();
        if (rest.size() < 2
                || rest.get(1) instanceof Word
                || context.symbols().isUse(rest.get(1), Signature.Sort.FUNCTION)) {
            return Optional.empty();
        }
        return Stream.of(values())
                .filter(moment ->
                        group.head().equals(moment.first) && rest.get(0).is(moment.second))
                .findFirst();
    }

    /** The X of {@code (at start X)}. */
    Node body(Group group) {
        return group.operands(2, "`(" + this + " (and ...))`").get(1);
    }

    @Override
    public String toString() {
        return first + " " + second;
    }
}
