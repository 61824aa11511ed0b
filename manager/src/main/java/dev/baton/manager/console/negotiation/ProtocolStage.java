package dev.baton.manager.console.negotiation;

import java.util.Optional;

/** The stages of the protocol, in their order. */
public enum ProtocolStage {
    STARTING,
    LINKING,
    GROUNDING,
    GOALS,
    GRAPH,
    REFINE,
    FORWARD,
    FINISHING;

    /** Empty for a type of message that several stages use. */
    static Optional<ProtocolStage> of(String type) {
        return Optional.ofNullable(
                switch (type) {
                    case "Linking" -> LINKING;
                    case "Grounding", "Givens", "Usage" -> GROUNDING;
                    case "Goals" -> GOALS;
                    case "Levels", "Earliest" -> GRAPH;
                    case "Opening", "Call", "Proposal", "Vote", "Ranking" -> REFINE;
                    case "Abilities", "Outset", "States", "Needs", "Bids" -> FORWARD;
                    case "Legs", "Trials", "Times", "Orderings", "Rating" -> FINISHING;
                    default -> null;
                });
    }
}
