package dev.baton.manager.task.diagnosis;

import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.privacy.DryRun;
import dev.baton.agent.privacy.DrySearch;
import dev.baton.agent.task.Cancellation;
import dev.baton.schema.Outcome;
import dev.baton.schema.Strategy;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** The dry runs of one diagnosis. They may be made beside a manager's own work, so they are kept small and brief. */
final class DryRuns {
    static final Duration LONGEST = Duration.ofSeconds(10);
    private static final long GROUND_ACTIONS_OF_ALL_AGENTS = 500_000;
    private static final long HEAP_BYTES_FOR_A_STATE = 4_096;
    private static final long STATES_OF_ALL_AGENTS =
            Math.min(300_000, Runtime.getRuntime().maxMemory() / HEAP_BYTES_FOR_A_STATE);

    private final boolean openWorld;
    private final Cancellation cancellation = new Cancellation();

    /** @param time for all the runs together */
    DryRuns(boolean openWorld, Duration time) {
        this.openWorld = openWorld;
        CompletableFuture.delayedExecutor(time.toMillis(), TimeUnit.MILLISECONDS)
                .execute(cancellation::cancel);
    }

    boolean isOpenWorld() {
        return openWorld;
    }

    boolean isOver() {
        return cancellation.isCancelled();
    }

    /** Throws {@link CancellationException} once the time is up. */
    void checkTime() {
        cancellation.check();
    }

    /** Empty if the task is too large, or the time is up. */
    Optional<DryRun> run(List<Role> roles) {
        return attempt(() -> DryRun.of(roles, openWorld, limits(roles), cancellation));
    }

    /** {@code LIMIT} if the task is too large, or the time is up. */
    Outcome search(List<Role> roles) {
        return search(roles, Strategy.AUTO, STATES_OF_ALL_AGENTS).outcome();
    }

    /** The same with a strategy, and with no more states than these. */
    DrySearch search(List<Role> roles, Strategy strategy, long mostStates) {
        long states = Math.min(mostStates, STATES_OF_ALL_AGENTS);
        return attempt(() -> DrySearch.of(roles, openWorld, strategy, limits(roles), states, cancellation))
                .orElse(new DrySearch(Outcome.LIMIT, List.of(), false));
    }

    private static <T> Optional<T> attempt(Supplier<T> run) {
        try {
            return Optional.of(run.get());
        } catch (InputException | CancellationException | OutOfMemoryError tooLarge) {
            return Optional.empty();
        }
    }

    private static Limits limits(List<Role> roles) {
        Limits usual = Limits.DEFAULT;
        return new Limits(
                usual.fileBytes(),
                usual.nesting(),
                roles.size(),
                GROUND_ACTIONS_OF_ALL_AGENTS / roles.size(),
                usual.formulaSize());
    }
}
