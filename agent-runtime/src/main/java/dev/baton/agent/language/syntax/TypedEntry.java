package dev.baton.agent.language.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * One entry of a list such as {@code a b - t c - (either u v) d}.
 *
 * @param types what follows the next {@code -}; empty if none does
 */
public record TypedEntry(Node item, List<Word> types) {
    public static List<TypedEntry> list(List<Node> nodes) {
        List<TypedEntry> entries = new ArrayList<>();
        List<Node> pending = new ArrayList<>();
        int next = 0;
        while (next < nodes.size()) {
            Node node = nodes.get(next++);
            if (node instanceof Word word && next < nodes.size() && endsInTypeMark(word, nodes.get(next))) {
                String spelling = word.spelling();
                pending.add(new Word(word.file(), word.offset(), spelling.substring(0, spelling.length() - 1)));
            } else if (!node.is("-")) {
                pending.add(node);
                continue;
            }
            if (next == nodes.size()) {
                throw node.error("expected a name after this `-`");
            }
            List<Word> types = alternatives(nodes.get(next++));
            pending.forEach(item -> entries.add(new TypedEntry(item, types)));
            pending.clear();
        }
        pending.forEach(item -> entries.add(new TypedEntry(item, List.of())));
        return entries;
    }

    /** As in {@code ?r- robot}. */
    private static boolean endsInTypeMark(Word word, Node next) {
        return word.isVariable()
                && word.text().endsWith("-")
                && next instanceof Word type
                && !type.isVariable()
                && !type.is("-");
    }

    private static List<Word> alternatives(Node node) {
        if (node instanceof Word word) {
            return List.of(word);
        }
        if (node instanceof Group group
                && group.head().equals("either")
                && !group.rest().isEmpty()) {
            return group.rest().stream().map(item -> item.asWord("a name")).toList();
        }
        if (node.head().equals("fluent") || node.head().equals("expression")) {
            throw UnsupportedFeatures.feature(node, "the types `fluent` and `expression` of PDDL 1.2");
        }
        throw node.error("expected a name or `(either NAME ...)` after `-`");
    }

    public Word variable() {
        Word word = item.asWord("a variable such as `?x`");
        if (!word.isVariable()) {
            throw word.error("expected a variable; did you mean `?" + word.spelling() + "`, or `- " + word.spelling()
                    + "` as a type?");
        }
        return word;
    }
}
