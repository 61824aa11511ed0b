package dev.baton.api;

import dev.baton.manager.plan.Ending;
import dev.baton.manager.plan.Result;
import dev.baton.manager.plan.output.PlanJson;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;

/** How a run ended: with a plan, or with the reason why there is none. */
public final class Outcome {
    /** The kinds of end. */
    public enum Status {
        /** There is a plan. */
        SOLVED,
        /** It is proven that there is none. */
        UNSOLVABLE,
        /** Time or memory ran out, or the search ended without a plan or a proof. */
        LIMIT,
        /** The run was cancelled, here or on its network. */
        CANCELLED,
        /** The input has a fault that only showed in the run, such as too many ground actions or a missing plug-in. */
        REFUSED,
        /** The broker or an agent failed or could not be reached, or Baton has a bug. */
        FAILED
    }

    private final Result result;
    private final Optional<Plan> plan;

    Outcome(Result result) {
        this.result = result;
        plan = result instanceof Result.Solved solved ? Optional.of(new Plan(solved)) : Optional.empty();
    }

    /** {@return the kind of end} */
    public Status status() {
        return switch (result instanceof Result.Stopped stopped ? stopped.kind() : Ending.Kind.SOLVED) {
            case SOLVED -> Status.SOLVED;
            case UNSOLVABLE -> Status.UNSOLVABLE;
            case LIMIT, TIMED_OUT, OUT_OF_MEMORY -> Status.LIMIT;
            case CANCELLED -> Status.CANCELLED;
            case BAD_INPUT -> Status.REFUSED;
            case UNPROVEN, AGENT_FAILED, BROKER_FAILED, DAMAGED, INTERNAL_FAULT -> Status.FAILED;
        };
    }

    /** {@return the plan, which is there if and only if the task is {@link Status#SOLVED}} */
    public Optional<Plan> plan() {
        return plan;
    }

    /** {@return why there is no plan, written for a person; empty if there is one} */
    public String reason() {
        return result instanceof Result.Stopped stopped ? stopped.reason() : "";
    }

    /** {@return the rounds of the protocol} */
    public int rounds() {
        return result.effort().rounds();
    }

    /** {@return how many messages the agents sent to one another, unless a network's broker has not counted} */
    public OptionalLong messages() {
        return result.effort()
                .traffic()
                .map(traffic -> OptionalLong.of(traffic.messages()))
                .orElse(OptionalLong.empty());
    }

    /** {@return how long the run took} */
    public Duration elapsed() {
        return result.effort().elapsed();
    }

    /** {@return what {@code baton solve --format json} prints} */
    public String toJson() {
        return result instanceof Result.Solved solved ? PlanJson.of(solved) : PlanJson.of((Result.Stopped) result);
    }

    @Override
    public String toString() {
        return status() + ": "
                + plan.map(found -> found.steps().size() + " steps").orElseGet(this::reason);
    }
}
