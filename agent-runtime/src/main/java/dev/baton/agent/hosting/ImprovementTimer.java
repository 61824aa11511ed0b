package dev.baton.agent.hosting;

import dev.baton.agent.protocol.Extension;
import dev.baton.schema.ImprovementBudget;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Watches the clock for an agent that improves its plan. */
final class ImprovementTimer {
    private ImprovementTimer() {}

    /** To be called as the assignment arrives. */
    static void watch(@Nullable ImprovementBudget budget, Extension extension) {
        if (budget != null) {
            callTimeIn(budget.getLatestMillis(), extension);
            extension.onBeginning(() -> callTimeIn(budget.getMillis(), extension));
        }
    }

    private static void callTimeIn(@Nullable Long millis, Extension extension) {
        if (millis != null) {
            CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(extension::callTime);
        }
    }
}
