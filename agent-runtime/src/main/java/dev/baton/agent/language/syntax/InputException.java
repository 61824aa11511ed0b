package dev.baton.agent.language.syntax;

import java.util.Collection;
import java.util.List;

/** Input that cannot be used. The message is all that a user should be shown. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String[] errors;

    public InputException(String message) {
        this(List.of(message));
    }

    InputException(Collection<String> errors) {
        super(String.join("\n", errors));
        this.errors = errors.toArray(String[]::new);
    }

    /** The separate errors that the message is made of. */
    public List<String> errors() {
        return List.of(errors);
    }
}
