package dev.baton.agent.privacy;

import dev.baton.agent.protocol.ImprovementLimit;
import dev.baton.schema.Envelope;
import dev.baton.schema.Report;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a host drives through the rounds for one assignment: a planning agent, or a script in the network's tests. One
 * thread at a time plays; any thread may ask for the round and the estimate, or cancel.
 */
public interface LockStepAgent {
    /** The first messages to send. */
    List<Envelope> start();

    /** Takes a message, and returns those to send. */
    List<Envelope> receive(Envelope envelope);

    /** Present once the agent is done. */
    Optional<Report> report();

    int round();

    OptionalInt bestEstimate();

    /** Whether it has grounded its actions and built the dis-RPG. */
    default boolean hasBegunSearch() {
        return round() > 0;
    }

    /** Through which a host ends the time for improving a plan. An agent that never improves one need not keep it. */
    default ImprovementLimit improvementLimit() {
        return new ImprovementLimit(null);
    }

    /** Makes a long call of {@link #start} or {@link #receive} throw soon. Allocates nothing. */
    void cancel();
}
