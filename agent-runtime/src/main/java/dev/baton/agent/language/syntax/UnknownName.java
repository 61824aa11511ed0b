package dev.baton.agent.language.syntax;

import java.util.Collection;
import java.util.function.Supplier;

/** A name that nothing declares. What follows depends on the place: an error, a warning, or another agent's goal. */
public final class UnknownName extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String kind;
    private final transient Word word;
    private final transient Supplier<Collection<String>> known;

    public UnknownName(String kind, Word word, Supplier<Collection<String>> known) {
        super(kind + " " + word.text(), null, false, false);
        this.kind = kind;
        this.word = word;
        this.known = known;
    }

    public boolean isType() {
        return kind.equals("type");
    }

    public Word word() {
        return word;
    }

    /** Says what is wrong, then the {@code consequence}, then the likely fix. */
    public String describe(String consequence) {
        String fix = SpellingHints.suggest(word.text(), known.get());
        return "unknown " + kind + " " + word.quoted() + consequence
                + (fix.isEmpty() ? "; declare it or correct the name" : fix);
    }
}
