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

    public boolean hasBegunSearch() {
        return state == AgentState.SEARCHING || hasPlan() || round() > 0;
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

    /** The fewest steps that search has estimated to remain. It is 0 only once there is a plan. */
    public OptionalInt bestEstimate() {
        int steps = hasPlan() ? 0 : bestEstimate.get();
        return steps == NONE ? OptionalInt.empty() : OptionalInt.of(steps);
    }

    /** An estimate misses what peers hide, and counts a cheap action as part of a step. So it stands for one at least. */
    public void noteEstimate(int steps) {
        bestEstimate.accumulateAndGet(Math.max(1, steps), Math::min);
    }

    private boolean hasPlan() {
        return state == AgentState.PLANNED || state == AgentState.IMPROVING;
    }
}
