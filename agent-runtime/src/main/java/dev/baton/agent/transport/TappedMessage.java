package dev.baton.agent.transport;

import dev.baton.schema.Envelope;
import java.util.OptionalInt;

/**
 * A message between agents, as the broker passed it on.
 *
 * @param sender the seat that the broker vouches for; empty if the message names none of the roster, or another's
 * @param receiver the seat whose address it was sent to; empty on the topic
 */
@SuppressWarnings("ArrayRecordComponent") // Messages are never compared.
public record TappedMessage(OptionalInt sender, OptionalInt receiver, byte[] body) {
    /** The envelope in it, if that is its sender's. */
    public Envelope open(AvroCodec codec) throws UnreadableMessageException {
        return JmsMessages.requireFrom(sender, (Envelope) codec.decode(body));
    }
}
