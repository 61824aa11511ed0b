package dev.baton.agent.diagnosis;

import dev.baton.agent.language.Formula;
import java.util.List;

/**
 * A ground action, and the conditions of it that are out of its agent's reach.
 *
 * @param call the action's name and arguments; empty for the rule of a derived predicate
 * @param distance the sum of the weights of what is missing
 */
record NearMiss(AgentView actor, String call, List<Formula> missing, long distance) {
    /** The weight of a condition that some action could bring about. */
    static final long CHANGEABLE = 1;
    /** That of one which no action changes, such as a road. */
    static final long RIGID = 1_000;
    /** That of the condition that the agent be another. */
    static final long IDENTITY = 1_000_000;

    /** The start of a sentence. */
    String offer(String fact) {
        String rule = actor.hasPeers() ? "A rule of " + actor.name() + "'s" : "A rule";
        return (call.isEmpty() ? rule : actor.quote(call)) + " would give " + fact;
    }
}
