package dev.baton.agent.language.syntax;

import java.util.List;
import java.util.StringJoiner;

/**
 * A list in parentheses, or a set in braces.
 *
 * @param isSet whether it is in braces
 */
public record Group(SourceFile file, int offset, boolean isSet, List<Node> items) implements Node {
    @Override
    public String head() {
        return !isSet && !items.isEmpty() && items.get(0) instanceof Word word ? word.text() : "";
    }

    /** All but the first item. */
    public List<Node> rest() {
        return items.isEmpty() ? items : items.subList(1, items.size());
    }

    @Override
    public String text() {
        StringJoiner text = isSet ? new StringJoiner(" ", "{", "}") : new StringJoiner(" ", "(", ")");
        items.forEach(item -> text.add(item.text()));
        return text.toString();
    }

    /** The items after the first, provided that there are as many as in {@code form}, which the error shows. */
    public List<Node> operands(int count, String form) {
        if (items.size() != count + 1) {
            throw error("expected " + form + ", with " + count + (count == 1 ? " part" : " parts") + " after `" + head()
                    + "`, but found " + rest().size());
        }
        return rest();
    }

    /** The word that this starts with, or an error that says what was {@code expected}. */
    public Word name(String expected) {
        if (items.isEmpty()) {
            throw error("expected " + expected + " inside these parentheses");
        }
        return items.get(0).asWord(expected);
    }
}
