package dev.baton.agent.language.syntax;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers errors and warnings, so that a user sees several at once and none twice. */
public final class Diagnostics {
    private static final int MOST_ERRORS = 20;
    private static final int MOST_WARNINGS = 50;

    private final Set<String> errors = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> unknownNames = new HashSet<>();
    private int failures;

    /** Runs one step of reading. If it finds bad input, that is noted and reading can go on, up to a point. */
    public void attempt(Runnable step) {
        try {
            step.run();
        } catch (UnknownName unknown) {
            failures++;
            if (isNews("error", unknown)) {
                report(unknown.word().error(unknown.describe("")));
            }
        } catch (InputException error) {
            report(error);
        }
    }

    /** Notes an error, and throws them all once there are enough. */
    public void report(InputException error) {
        failures++;
        for (String message : error.errors()) {
            if (errors.size() >= MOST_ERRORS) {
                errors.add("stopped after " + MOST_ERRORS + " errors");
                throw new InputException(errors);
            }
            errors.add(message);
        }
    }

    /** Throws an {@link InputException} with all the errors so far, if there are any. */
    public void stopOnErrors() {
        stopOnErrorsSince(0);
    }

    /** A mark for {@link #stopOnErrorsSince}. */
    public int mark() {
        return failures;
    }

    public void stopOnErrorsSince(int mark) {
        if (failures > mark) {
            throw new InputException(errors);
        }
    }

    public void warn(Node place, String message) {
        if (hasRoom()) {
            warnings.add(Excerpt.render(place.file(), place.offset(), "warning: " + message));
        }
    }

    /** Warns of a name where it first appears in a file. */
    public void warn(UnknownName unknown, String consequence) {
        if (isNews("warning", unknown) && hasRoom()) {
            warn(unknown.word(), unknown.describe(consequence));
        }
    }

    /** Each is ready to print, and starts with its place. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private boolean isNews(String severity, UnknownName unknown) {
        return unknownNames.add(severity + " " + unknown.getMessage() + " "
                + unknown.word().file().name());
    }

    private boolean hasRoom() {
        if (warnings.size() >= MOST_WARNINGS) {
            warnings.add("warning: only the first " + MOST_WARNINGS + " warnings are shown");
            return false;
        }
        return true;
    }
}
