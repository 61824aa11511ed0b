package dev.baton.agent.refine;

import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/** Says which agent leads the round (Section 9.2). The seed picks the first, and then the baton goes round the roster. */
final class Baton {
    private final int agents;
    private int holder;

    Baton(int agents, long seed) {
        this.agents = agents;
        this.holder = new SplittableRandom(seed).nextInt(agents);
    }

    int holder() {
        return holder;
    }

    void pass() {
        holder = (holder + 1) % agents;
    }

    /** Passes it on until it reaches an agent that qualifies. There must be one. */
    void passTo(IntPredicate qualifies) {
        do {
            pass();
        } while (!qualifies.test(holder));
    }
}
