package dev.baton.agent.language.syntax;

import java.text.Normalizer;
import java.util.Locale;

/**
 * A name, variable, keyword or number.
 *
 * @param spelling as written
 * @param text as it is compared: see {@link #fold}
 */
public record Word(SourceFile file, int offset, String spelling, String text) implements Node {
    public Word(SourceFile file, int offset, String spelling) {
        this(file, offset, spelling, fold(spelling));
    }

    /** The form in which names are compared: in lower case, with accents composed. */
    public static String fold(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        for (int i = 0; i < lower.length(); i++) {
            if (lower.charAt(i) > 127) {
                return Normalizer.normalize(lower, Normalizer.Form.NFC);
            }
        }
        return lower;
    }

    /** The spelling as messages show it. */
    public String quoted() {
        return "`" + spelling + "`";
    }

    public boolean isVariable() {
        return text.charAt(0) == '?';
    }

    public boolean isKeyword() {
        return text.charAt(0) == ':';
    }

    /** This word, provided that something can be declared under it. */
    public Word asName(String what) {
        if (text.charAt(0) != '-' && Character.getType(text.charAt(0)) == Character.DASH_PUNCTUATION) {
            throw error(quoted() + " starts with a typographic dash; write a plain `-`");
        }
        if (!Character.isLetterOrDigit(text.codePointAt(0)) && text.charAt(0) != '_') {
            throw error(quoted() + " cannot name " + what + "; a name starts with a letter or a digit"
                    + (text.charAt(0) > 127 ? " (if this is not what you wrote, save the file as UTF-8)" : ""));
        }
        if (text.indexOf(',') >= 0) {
            throw error(quoted() + " cannot name " + what + "; separate names with spaces, not commas");
        }
        return this;
    }
}
