package dev.baton.agent.refine;

/** How a run of the resolution process ends. All agents find the same. */
public sealed interface RefineResult permits SolutionPlan, RefineResult.NoSolution {
    enum NoSolution implements RefineResult {
        /** Every partial plan is a dead end. */
        PROVEN,
        /** The rounds ran out, or some plans were never tried. */
        UNDECIDED
    }
}
