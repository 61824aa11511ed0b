package dev.baton.manager.audit;

import dev.baton.manager.trace.Fact;
import java.util.Optional;

/** What one owner lets its agent tell. An objection says why not, in words. Receivers are places in the roster. */
sealed interface Policy permits SharedData, PublicNames {
    Optional<String> objection(Fact fact, int receiver);

    Optional<String> objection(Scope scope, int receiver);

    /** The agent has been told a fact. */
    default void hear(Fact fact) {}

    /** The agent has been told a peer's sharing rule, or a link. */
    default void hear(Scope scope, int sender) {}
}
