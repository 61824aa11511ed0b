package dev.baton.agent.message;

import dev.baton.agent.message.packet.Packet;
import dev.baton.schema.Confirmation;
import dev.baton.schema.Performative;
import java.util.List;
import java.util.OptionalInt;

/** For each candidate, whether it is a solution on the sender's view. */
public record ConfirmationMessage(List<Answer> answers) implements Message {
    private static final int INCOMPLETE = -1;
    private static final int NEEDS_BATON = -2;

    public sealed interface Answer {}

    public record Confirmed(int unmetPrivateGoals) implements Answer {}

    /** It {@code needsBaton} if it has an open goal that no one else can name. */
    public record Incomplete(boolean needsBaton) implements Answer {}

    /** How many private goals of all agents a candidate leaves unmet; empty unless all confirm it. */
    public static OptionalInt tally(List<ConfirmationMessage> messages, int candidate) {
        int unmet = 0;
        for (ConfirmationMessage message : messages) {
            if (!(message.answers.get(candidate) instanceof Confirmed confirmed)) {
                return OptionalInt.empty();
            }
            unmet += confirmed.unmetPrivateGoals;
        }
        return OptionalInt.of(unmet);
    }

    public long confirmed() {
        return answers.stream().filter(Confirmed.class::isInstance).count();
    }

    @Override
    public Packet encode() {
        List<Integer> codes = answers.stream()
                .map(answer -> answer instanceof Confirmed confirmed
                        ? confirmed.unmetPrivateGoals
                        : ((Incomplete) answer).needsBaton ? NEEDS_BATON : INCOMPLETE)
                .toList();
        return new Packet(Performative.CONFIRM, new Confirmation(codes), List.of());
    }

    static ConfirmationMessage decode(Packet packet) {
        List<Integer> codes = ((Confirmation) packet.body()).getUnmet();
        return new ConfirmationMessage(codes.stream()
                .<Answer>map(code -> code >= 0 ? new Confirmed(code) : new Incomplete(code == NEEDS_BATON))
                .toList());
    }
}
