package dev.baton.agent.language.syntax;

/** A piece of the syntax tree, which knows where it was written. */
public sealed interface Node permits Word, Group {
    SourceFile file();

    /** Where it starts, in characters from the start of the file. */
    int offset();

    /** Its text in lower case with single spaces: the same however it was laid out. */
    String text();

    /** Whether this is the given lower-case word. */
    default boolean is(String name) {
        return this instanceof Word word && word.text().equals(name);
    }

    /** The word that a group starts with, in lower case, or else the empty string. */
    default String head() {
        return "";
    }

    default InputException error(String message) {
        return file().error(offset(), message);
    }

    /** This as a word, or an error that says what was {@code expected}. */
    default Word asWord(String expected) {
        if (this instanceof Word word) {
            return word;
        }
        throw error("expected " + expected + ", without brackets");
    }

    /** This as a list in parentheses, or an error that says what was {@code expected}. */
    default Group asList(String expected) {
        if (this instanceof Group group && !group.isSet()) {
            return group;
        }
        throw error("expected " + expected + " in parentheses");
    }
}
