package dev.baton.agent.hosting;

import dev.baton.agent.protocol.ImprovementLimit;
import dev.baton.schema.ImprovementBudget;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Watches the clock for an agent that improves its plan. */
final class ImprovementTimer {
    private ImprovementTimer() {}

    /** To be called as the assignment arrives. */
    static void watch(@Nullable ImprovementBudget budget, ImprovementLimit limit) {
        if (budget != null) {
            callTimeIn(budget.getLatestMillis(), limit);
            limit.onBeginning(() -> callTimeIn(budget.getMillis(), limit));
        }
    }

    private static void callTimeIn(@Nullable Long millis, ImprovementLimit limit) {
        if (millis != null) {
            CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(limit::callTime);
        }
    }
}
