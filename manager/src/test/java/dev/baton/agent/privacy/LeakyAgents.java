package dev.baton.agent.privacy;

import dev.baton.schema.Assignment;

/** Agents whose privacy gate is broken, to show that the privacy tests can fail. */
public final class LeakyAgents {
    private LeakyAgents() {}

    /** Tells every fluent to every peer. */
    public static LockStepAgent tellingEverything(Assignment assignment) {
        return new Participant(
                assignment,
                visibility -> new PrivacyGate(
                        visibility, fluent -> visibility.roster().peers()));
    }

    /** Keeps what is wholly private, but tells every peer what it should tell only some. */
    public static LockStepAgent tellingEveryone(Assignment assignment) {
        return new Participant(
                assignment,
                visibility -> new PrivacyGate(visibility, fluent -> {
                    var audience = visibility.audienceOf(fluent);
                    return audience.isEmpty() ? audience : visibility.roster().peers();
                }));
    }
}
