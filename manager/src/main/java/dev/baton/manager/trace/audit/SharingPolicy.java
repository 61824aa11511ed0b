package dev.baton.manager.trace.audit;

import dev.baton.agent.language.Conjunct;
import dev.baton.manager.trace.Fact;
import java.util.Optional;

/** What one owner lets its agent tell. An objection says why not, in words. Receivers are places in the roster. */
sealed interface SharingPolicy permits SharedDataPolicy, PublicNamesPolicy {
    Optional<String> objection(Fact fact, int receiver);

    Optional<String> objection(SharingScope scope, int receiver);

    /** Whether the receiver may be told every name in the formula. */
    boolean allows(Conjunct formula, int receiver);

    /** The agent has been told a fact. */
    default void hear(Fact fact) {}

    /** The agent has been told a peer's sharing rule, or a link. */
    default void hear(SharingScope scope, int sender) {}
}
