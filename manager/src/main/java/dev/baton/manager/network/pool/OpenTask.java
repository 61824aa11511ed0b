package dev.baton.manager.network.pool;

import dev.baton.agent.hosting.Resident;
import dev.baton.manager.network.TaskProgress;
import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.network.TaskResult;
import dev.baton.manager.plan.Ending;
import dev.baton.schema.Estimate;
import dev.baton.schema.Stage;
import dev.baton.schema.Submission;
import dev.baton.schema.TaskRecord;
import dev.baton.schema.TaskStatus;
import dev.baton.schema.TimeSpent;
import dev.baton.schema.World;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A task that has not ended. Its files stay on disk while it waits. The {@link Scheduler}'s lock guards it. */
final class OpenTask {
    private static final int MOST_ESTIMATES = 500;

    final String id;
    final List<RoleAllocation.Role> roles;
    final World world;
    final boolean narrowed;
    final long accepted;
    private final String title;
    private final @Nullable Long timeoutMillis;

    private int attempts;
    private boolean running;
    private long queueMillis;
    private String detail = "";
    private TaskProgress progress = TaskProgress.NONE;
    private final List<Estimate> estimates = new ArrayList<>();
    private volatile @Nullable Ending interruption;

    private int failures;
    private @Nullable Ending lastFailure;
    private int understaffedBeats;
    private boolean understaffed;

    /** How it has ended. Nobody is told before the disk has this. */
    private @Nullable TaskRecord result;

    private @Nullable TaskRecord storedCancellation;
    /** Whether a write has failed, and so may have left another record on the disk. */
    private boolean inDoubt;

    OpenTask(Submission submission, long accepted, int attempts) {
        id = submission.getTask();
        roles = submission.getAssignments().stream()
                .map(role -> new RoleAllocation.Role(role.getRoster().get(role.getAgent()), Resident.isNeededFor(role)))
                .toList();
        world = submission.getWorld();
        narrowed = submission.getNarrowed();
        title = submission.getTitle();
        timeoutMillis = submission.getTimeoutMillis();
        this.accepted = accepted;
        this.attempts = attempts;
    }

    List<String> roster() {
        return roles.stream().map(RoleAllocation.Role::name).toList();
    }

    boolean isRunning() {
        return running && result == null;
    }

    boolean canStart() {
        return !running && !isUnstored();
    }

    boolean hasResult() {
        return result != null;
    }

    boolean isUnstored() {
        return result != null || inDoubt;
    }

    boolean isOverdue(long now) {
        return timeoutMillis != null && now - accepted >= timeoutMillis;
    }

    /** May be asked without the lock. */
    Optional<Duration> timeLeft(long now) {
        return Optional.ofNullable(timeoutMillis).map(limit -> Duration.ofMillis(limit - (now - accepted)));
    }

    void waitFor(RoleAllocation.Wait wait) {
        understaffed = wait.understaffed();
        detail = wait.reason() + (lastFailure == null ? "" : " (" + lastFailure.describeBreakdown() + ")");
    }

    /** Returns the new attempt's number. */
    int start(List<Pool.Member> agents) {
        running = true;
        queueMillis = Math.max(0, System.currentTimeMillis() - accepted);
        interruption = null;
        understaffed = false;
        progress = TaskProgress.NONE;
        estimates.clear();
        detail = agents.stream().map(Pool.Member::name).collect(Collectors.joining(", ", "on ", ""));
        return attempts++;
    }

    /** Takes back an attempt that has not begun, as the disk did not take its number. */
    void postpone() {
        attempts--;
        inDoubt = true;
        requeue();
    }

    /** A cancellation that the disk has outweighs whatever the last attempt has found meanwhile. */
    void end(TaskResult how) {
        boolean overruled = storedCancellation != null && how.ending().kind() != Ending.Kind.CANCELLED;
        result = overruled ? storedCancellation : endedWith(how);
    }

    TaskRecord asCancelled() {
        return endedWith(TaskResult.of(Ending.CANCELLED));
    }

    /** The disk has what {@link #asCancelled} gave. An attempt that runs is stopped first. */
    void cancel(TaskRecord stored) {
        storedCancellation = stored;
        if (isRunning()) {
            interrupt(Ending.CANCELLED);
        } else {
            result = stored;
        }
    }

    Optional<TaskRecord> storedCancellation() {
        return Optional.ofNullable(storedCancellation);
    }

    /** What the disk should have. */
    TaskRecord toStore() {
        return result != null ? result : storedCancellation().orElseGet(() -> TaskRecords.open(status()));
    }

    void mustBeStored() {
        inDoubt = true;
    }

    void stored() {
        inDoubt = false;
    }

    void waitForStore(String reason) {
        if (!isRunning()) {
            running = false;
            understaffed = false;
            detail = reason;
        }
    }

    void progress(TaskProgress latest) {
        if (latest.bestEstimate().isPresent() && !latest.bestEstimate().equals(progress.bestEstimate())) {
            if (estimates.size() == MOST_ESTIMATES) {
                estimates.remove(MOST_ESTIMATES - 1);
            }
            estimates.add(new Estimate(latest.round(), latest.bestEstimate().getAsInt()));
        }
        progress = latest;
    }

    /** Asks the running attempt to end. A user's wish overrides a fault, after which the task would run again. */
    void interrupt(Ending cause) {
        if (interruption == null || cause.kind() == Ending.Kind.CANCELLED) {
            interruption = cause;
        }
    }

    /** May be asked without the lock. */
    Optional<Ending> interruption() {
        return Optional.ofNullable(interruption);
    }

    /** Back to the queue, where it keeps its place. */
    void requeue() {
        running = false;
        detail = "";
    }

    /** Returns how many attempts have now failed. */
    int fail(Ending cause) {
        lastFailure = cause;
        understaffedBeats = 0;
        return ++failures;
    }

    /** Counts a beat of waiting. Returns the failure to end with, once a spare for a lost agent is overdue. */
    Optional<Ending> beatWithoutSpare(long patienceBeats) {
        Ending lost = lastFailure;
        if (understaffed
                && lost != null
                && lost.kind() == Ending.Kind.AGENT_FAILED
                && ++understaffedBeats > patienceBeats) {
            return Optional.of(
                    Ending.agentFailed(lost.culprit(), lost.reason() + ", and no agent came to take its place"));
        }
        return Optional.empty();
    }

    TaskRecord record() {
        return TaskRecords.open(status(), List.copyOf(estimates));
    }

    TaskStatus status() {
        OptionalInt estimate = progress.bestEstimate();
        TimeSpent spent = progress.timeSpent();
        return new TaskStatus(
                id,
                title,
                accepted,
                roster(),
                running ? Stage.RUNNING : Stage.WAITING,
                detail,
                "",
                attempts,
                progress.round(),
                estimate.isPresent() ? estimate.getAsInt() : null,
                progress.messages(),
                running ? new TimeSpent(queueMillis, spent.getGroundingMillis(), spent.getSearchMillis()) : null);
    }

    private TaskRecord endedWith(TaskResult how) {
        return TaskRecords.ended(record(), how, narrowed, System.currentTimeMillis());
    }
}
