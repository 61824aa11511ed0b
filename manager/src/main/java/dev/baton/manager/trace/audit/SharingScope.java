package dev.baton.manager.trace.audit;

import dev.baton.manager.trace.Datum;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a message says about sharing.
 *
 * @param values present in the sender's own rule, which tells them to the members; absent in a link, which says that the
 *     members have the variables in common
 */
record SharingScope(VariablePattern variables, List<Integer> members, Optional<List<String>> values) {
    static SharingScope of(Datum scope) {
        return new SharingScope(
                new VariablePattern(
                        scope.text("symbol"),
                        scope.textLists("arguments").stream().map(Set::copyOf).toList()),
                scope.numbers("members"),
                scope.has("values") ? Optional.of(scope.texts("values")) : Optional.empty());
    }

    String text() {
        return (values.isPresent() ? "a sharing rule on " : "a link on ")
                + variables.text()
                + values.map(told -> " with the values " + String.join(" ", told))
                        .orElse("");
    }
}
