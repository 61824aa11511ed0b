package dev.baton.agent.graph;

import dev.baton.agent.protocol.Conclusion;
import dev.baton.schema.Outcome;
import java.util.Optional;

/**
 * What an agent knows after the initial exchange.
 *
 * @param goalsReached whether every agent's graph has all its goals
 * @param estimate the cost of the goals of the agent that has most to do
 * @param doubt present if some goal could hold unseen; the reason is empty where that goal is a peer's
 */
public record ExchangeResult(DisRpg graph, boolean goalsReached, int estimate, Optional<String> doubt) {
    /** While there is doubt, nothing proves that the task has no plan. */
    public Conclusion qualify(Conclusion conclusion) {
        return conclusion.outcome() == Outcome.UNSOLVABLE
                ? doubt.map(Conclusion::gaveUp).orElse(conclusion)
                : conclusion;
    }
}
