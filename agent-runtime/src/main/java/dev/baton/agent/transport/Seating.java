package dev.baton.agent.transport;

import jakarta.jms.JMSException;
import jakarta.jms.Message;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.apache.camel.Exchange;

/**
 * The login that plays each seat of an attempt. The queues' filters keep out a message that names another's seat, and
 * with this each receiver does so again.
 *
 * <p>It travels as a header beside an assignment, so that it is in no stored task and no trace.
 */
public final class Seating {
    static final String HEADER = "seating";

    private final List<String> logins;
    /** False where one host plays all the seats, as on the embedded broker, which stamps nothing. */
    private final boolean hasRivals;

    public Seating(List<String> logins) {
        this.logins = List.copyOf(logins);
        hasRivals = Set.copyOf(logins).size() > 1;
    }

    /** The one that came with an assignment. A manager of release 0.1 sends none, and its agents rely on the filters. */
    static Seating in(Exchange order) {
        String header = order.getMessage().getHeader(HEADER, String.class);
        return new Seating(header == null ? List.of() : List.of(header.split(",", -1)));
    }

    String toHeader() {
        return String.join(",", logins);
    }

    String loginOf(int seat) {
        return logins.get(seat);
    }

    /** The seat that the broker vouches for: empty if the message names none of so many, or one that is another's. */
    OptionalInt senderOf(Message message, int seats) throws JMSException {
        return message.getObjectProperty(JmsMessages.SENDER) instanceof Integer seat
                        && seat >= 0
                        && seat < seats
                        && (!hasRivals || JmsMessages.author(message).equals(Optional.of(loginOf(seat))))
                ? OptionalInt.of(seat)
                : OptionalInt.empty();
    }
}
