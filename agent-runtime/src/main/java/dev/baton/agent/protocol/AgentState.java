package dev.baton.agent.protocol;

/**
 * Where an agent stands in its task. One that has a plan keeps all that it has learned, and can be given more to do.
 *
 * <pre>
 *   ASSIGNED ─► EXCHANGING ─► SEARCHING ─► PLANNED ◄─► IMPROVING
 * </pre>
 *
 * Any state can lead to {@link #ENDED}.
 */
public enum AgentState {
    /** It has its files, and has said nothing yet. */
    ASSIGNED,
    /** It grounds its actions and builds the dis-RPG. */
    EXCHANGING,
    SEARCHING,
    /** It holds its part of a plan. */
    PLANNED,
    IMPROVING,
    /** It has no plan, and will say no more. */
    ENDED;

    boolean leadsTo(AgentState next) {
        return switch (next) {
            case ASSIGNED -> false;
            case EXCHANGING -> this == ASSIGNED;
            case SEARCHING -> this == EXCHANGING || this == SEARCHING;
            case PLANNED -> this == SEARCHING || this == IMPROVING;
            case IMPROVING -> this == PLANNED;
            case ENDED -> true;
        };
    }
}
