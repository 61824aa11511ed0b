package dev.baton.agent.protocol;

import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** How far an agent has come. Any thread may read it. */
public final class AgentProgress {
    private static final int NONE = Integer.MAX_VALUE;

    private final AtomicInteger round = new AtomicInteger();
    private final AtomicInteger bestEstimate = new AtomicInteger(NONE);
    private final AtomicLong expansions = new AtomicLong();
    private volatile AgentState state = AgentState.ASSIGNED;

    public AgentState state() {
        return state;
    }

    /** For the agent's own thread. */
    public void enter(AgentState next) {
        if (!state.leadsTo(next)) {
            throw new IllegalStateException("An agent cannot go from " + state + " to " + next);
        }
        state = next;
    }

    /** 0 until search begins. */
    public int round() {
        return round.get();
    }

    public void nextRound() {
        round.incrementAndGet();
    }

    /** How many states the agent's own steps have reached in forward search, each of which took an evaluation. */
    public long expansions() {
        return expansions.get();
    }

    public void countExpansions(int more) {
        expansions.addAndGet(more);
    }

    /** The fewest steps that search has estimated to remain. */
    public OptionalInt bestEstimate() {
        int steps = bestEstimate.get();
        return steps == NONE ? OptionalInt.empty() : OptionalInt.of(steps);
    }

    public void noteEstimate(int steps) {
        bestEstimate.accumulateAndGet(steps, Math::min);
    }
}
