package dev.baton.api;

import dev.baton.agent.language.syntax.InputException;
import java.util.List;
import java.util.function.Supplier;

/** A task or a setting that cannot be used. The message is written for a person, and shows the place in the file. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String[] errors;

    private InvalidInputException(List<String> errors) {
        super(String.join("\n", errors));
        this.errors = errors.toArray(String[]::new);
    }

    /** {@return the separate errors that the message is made of} */
    public List<String> errors() {
        return List.of(errors);
    }

    static <T> T translating(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InvalidInputException(e.errors());
        }
    }
}
