package dev.baton.spi;

import java.util.List;

/**
 * How the agents' preferences decide which plan is refined next. Baton's own rule is plurality.
 *
 * <p>In each round, every agent tells the others its ranking of the best plans that no one has vetoed. The agent that
 * takes the baton then applies the rule.
 */
public interface VotingRule {
    /** {@return the name by which a run chooses this rule, in any case} */
    String name();

    /** {@return how many plans an agent ranks at most, which must be 1 or more} It is asked once. */
    default int rankingLength() {
        return 1;
    }

    /**
     * Decides one round.
     *
     * @param election in which at least one agent has ranked a plan
     * @return one or more of the ranked plans; of several, the baton agent takes the one that it likes best
     */
    List<Integer> winners(Election election);
}
