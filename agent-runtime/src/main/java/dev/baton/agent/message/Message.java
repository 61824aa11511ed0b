package dev.baton.agent.message;

import dev.baton.agent.message.packet.Packet;
import java.util.Optional;

/** An agent's part of one phase. It may hold secrets: the privacy gate gives each peer what that peer may see of it. */
public interface Message {
    Packet encode();

    /** Empty for the bodies that only carry further facts of another message. */
    static Optional<Message> decode(Packet packet) {
        return Optional.ofNullable(
                switch (packet.body().getSchema().getName()) {
                    case "Linking" -> LinkingMessage.decode(packet);
                    case "Grounding" -> GroundingMessage.decode(packet);
                    case "Givens" -> GivensMessage.decode(packet);
                    case "Usage" -> UsageMessage.decode(packet);
                    case "Times" -> TimesMessage.decode(packet);
                    case "Goals" -> GoalsMessage.decode(packet);
                    case "Levels" -> LevelsMessage.decode(packet);
                    case "Earliest" -> LevelsMessage.EarliestMessage.decode(packet);
                    case "Opening" -> EmptyPlanMessage.decode(packet);
                    case "Call" -> CallMessage.decode(packet);
                    case "Proposal" -> ProposalMessage.decode(packet);
                    case "Vote" -> VoteMessage.decode(packet);
                    case "Ranking" -> RankingMessage.decode(packet);
                    case "Abilities" -> ProjectionMessage.decode(packet);
                    case "Outset" -> SearchStartMessage.decode(packet);
                    case "States" -> StatesMessage.decode(packet);
                    case "Needs" -> NeedsMessage.decode(packet);
                    case "Bids" -> BidsMessage.decode(packet);
                    case "Legs" -> PathMessage.decode(packet);
                    case "Trials" -> PruningMessage.decode(packet);
                    case "Confirmation" -> ConfirmationMessage.decode(packet);
                    case "Orderings" -> OrderingsMessage.decode(packet);
                    case "Rating" -> RatingMessage.decode(packet);
                    case "Recess" -> TimeCheckMessage.decode(packet);
                    default -> null;
                });
    }
}
