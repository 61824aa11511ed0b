package dev.baton.manager.cli.plan;

import dev.baton.manager.cli.common.OptionValues;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.plan.Result;
import dev.baton.schema.ImprovementBudget;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options with which agents go on searching once they have a plan. */
final class ImproveOptions {
    @Option(
            names = "--improve",
            paramLabel = "SECONDS",
            converter = OptionValues.Seconds.class,
            description = "Goes on this long after the first plan, for a cheaper and then shorter one.")
    @Nullable
    Duration time;

    @Option(
            names = "--improve-until",
            paramLabel = "ROUND",
            converter = OptionValues.Count.class,
            description = "The same up to a round. The rounds that a run with --improve reports repeat that run.")
    @Nullable
    Long lastRound;

    /** Tells the user how to get the same plan again, where the clock has decided on it. */
    Result noted(Result result, Terminal terminal) {
        if (time != null && result instanceof Result.Solved solved) {
            int rounds = Math.max(1, solved.effort().rounds());
            terminal.notice("note: to repeat this run, give --improve-until " + rounds + " in place of --improve");
        }
        return result;
    }

    @Nullable
    ImprovementBudget budget() {
        if (time == null && lastRound == null) {
            return null;
        }
        return new ImprovementBudget(
                time == null ? null : time.toMillis(),
                lastRound == null ? null : (int) Math.min(Integer.MAX_VALUE, lastRound),
                /* latestMillis= */ null);
    }
}
