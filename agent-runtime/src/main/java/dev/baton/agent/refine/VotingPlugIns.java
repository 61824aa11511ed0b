package dev.baton.agent.refine;

import dev.baton.agent.graph.Weights;
import dev.baton.agent.refine.partial.PartialPlan;
import dev.baton.agent.refine.utility.Score;
import dev.baton.agent.refine.utility.Utility;
import dev.baton.spi.UtilityFunction;
import dev.baton.spi.VotingRule;
import java.util.List;
import java.util.Optional;

/**
 * The plug-ins that take the place of {@link Utility} in an agent's votes, and of plurality in {@link Voting}.
 *
 * @param roster the agents' names, as their owners spell them
 */
public record VotingPlugIns(List<String> roster, Optional<UtilityFunction> utility, Optional<VotingRule> rule) {
    /** If so, the plan that the agents elect stands: improving it by Baton's own measure would overrule them. */
    boolean arePluggedIn() {
        return utility.isPresent() || rule.isPresent();
    }

    /** What must be added to a plan's balanced score for it to rank as the plugged-in function rates it. */
    double biasFor(RefineContext context, RefinementPlan candidate, PartialPlan plan, Score score) {
        return utility.isEmpty()
                ? 0
                : Weights.STEP * utility.get().rate(new SeenPlan(context, candidate, plan, score)) - score.balanced();
    }
}
