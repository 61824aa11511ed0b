package dev.baton.manager.plan.output;

import dev.baton.manager.plan.Result;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The standard output of {@code baton fmap}. Unified-planning takes each line with a bracket for a step, and throws the
 * plan away if it finds "error" or "exception" anywhere.
 */
public final class FmapText {
    public static final String UNSOLVABLE = "; error: the task is unsolvable\n";
    public static final String FAILURE = "; error: no plan was found\n";

    private static final String HEADING = "Solution plan - CoDMAP Distributed format";
    private static final Pattern ALARM = Pattern.compile("error|exception", Pattern.CASE_INSENSITIVE);

    private FmapText() {}

    /** A task's own names may hold those words. In capitals they are the same names, and raise no alarm. */
    public static String of(Result.Solved solved) {
        String steps = ALARM.matcher(PlanText.ipc(solved))
                .replaceAll(word -> word.group().toUpperCase(Locale.ROOT));
        return "; " + HEADING + "\n; " + "-".repeat(HEADING.length()) + "\n" + steps;
    }
}
