package dev.baton.agent.refine.partial;

/**
 * An open goal (Definition 5): a precondition of a step that no causal link supports yet. A disjunction in the global goal is open too, until its owner
 * chooses one of its options.
 *
 * @param own whether this agent answers for it; of its peers' open goals it knows only those that they share
 */
public record OpenGoal(int step, int fluent, boolean own) {
    /** The disjunction with this index among the task's goals. */
    public static OpenGoal choice(int goal) {
        return new OpenGoal(PartialPlan.GOAL, ~goal, true);
    }

    public boolean isChoice() {
        return fluent < 0;
    }

    public int goalIndex() {
        return ~fluent;
    }
}
