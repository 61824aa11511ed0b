package dev.baton.manager.task.diagnosis;

import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.privacy.DryRun;
import dev.baton.agent.task.Cancellation;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The dry runs of one diagnosis. They may be made beside a manager's own work, so they are kept small and brief. */
final class DryRuns {
    private static final long GROUND_ACTIONS_OF_ALL_AGENTS = 500_000;
    private static final long SECONDS_FOR_ALL_RUNS = 10;

    private final boolean openWorld;
    private final Cancellation cancellation = new Cancellation();

    DryRuns(boolean openWorld) {
        this.openWorld = openWorld;
        CompletableFuture.delayedExecutor(SECONDS_FOR_ALL_RUNS, TimeUnit.SECONDS)
                .execute(cancellation::cancel);
    }

    boolean isOpenWorld() {
        return openWorld;
    }

    /** Throws {@link CancellationException} once the time is up. */
    void checkTime() {
        cancellation.check();
    }

    /** Empty if the task is too large, or the time is up. */
    Optional<DryRun> run(List<Role> roles) {
        Limits usual = Limits.DEFAULT;
        Limits limits = new Limits(
                usual.fileBytes(),
                usual.nesting(),
                roles.size(),
                GROUND_ACTIONS_OF_ALL_AGENTS / roles.size(),
                usual.formulaSize());
        try {
            return Optional.of(DryRun.of(roles, openWorld, limits, cancellation));
        } catch (InputException | CancellationException | OutOfMemoryError tooLarge) {
            return Optional.empty();
        }
    }
}
