package dev.baton.manager.console.negotiation;

import java.util.List;

/**
 * Where the agents stand at one moment. Agents are places in the roster, and -1 stands for no agent or no plan.
 *
 * @param plan the base plan's number, in {@code refine}
 * @param goal the open goal; empty if there is none, or if its holder does not tell it
 */
public record Snapshot(
        ProtocolStage stage,
        int round,
        int baton,
        int plan,
        String goal,
        List<Offer> offers,
        List<Vote> votes,
        List<Verdict> verdicts) {
    /**
     * A refinement, or a batch of states.
     *
     * @param plan the refined plan's number; -1 for states
     * @param count the refinement's new steps, or the states in the batch
     * @param gives the shared effects of those steps, or what the first of those states changes
     */
    public record Offer(int agent, int plan, int count, List<String> gives) {}

    /** An agent's choice. The plan may be one of an earlier round, and is that of {@code proposer}. */
    public record Vote(int agent, int plan, int proposer, List<Integer> vetoes) {}

    /** Whether an agent has found a solution among the candidates, on its own view. */
    public record Verdict(int agent, boolean solution) {}
}
