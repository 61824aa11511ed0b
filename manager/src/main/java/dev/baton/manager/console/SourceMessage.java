package dev.baton.manager.console;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An error or a warning, taken apart so that an editor can show it at its place.
 *
 * @param file empty if it concerns the whole task
 * @param line from 1, as is {@code column}; 0 if it has no place in its file
 */
record SourceMessage(String severity, String file, int line, int column, String message) {
    private static final Pattern PRINTED =
            Pattern.compile("(?s)(?:(.*?)(?::(\\d{1,9}):(\\d{1,9}))?: )??(?:error|warning): (.*)");
    private static final Pattern EXCERPT = Pattern.compile("\n    [^\n]*\n +\\^$");

    /** From what the command line would print. */
    static SourceMessage of(String severity, String printed) {
        Matcher parts = PRINTED.matcher(printed);
        if (!parts.matches()) {
            return new SourceMessage(severity, "", 0, 0, printed);
        }
        boolean placed = parts.group(2) != null;
        return new SourceMessage(
                severity,
                parts.group(1) == null ? "" : parts.group(1),
                placed ? Integer.parseInt(parts.group(2)) : 0,
                placed ? Integer.parseInt(parts.group(3)) : 0,
                EXCERPT.matcher(parts.group(4)).replaceFirst(""));
    }
}
