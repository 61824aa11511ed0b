package dev.baton.agent.transport;

import dev.baton.schema.Envelope;
import jakarta.jms.BytesMessage;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.Session;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.avro.generic.GenericRecord;

/** How records sit in JMS messages. The broker's interceptor counts by the properties that are set here. */
final class JmsMessages {
    static final String SENDER = "sender";

    private static final List<String> COPIED = List.of("task", "attempt", "round", "phase", SENDER);

    private JmsMessages() {}

    static BytesMessage wrap(Envelope envelope, byte[] body, Session session) throws JMSException {
        BytesMessage message = session.createBytesMessage();
        message.writeBytes(body);
        for (Map.Entry<String, Object> property : properties(envelope).entrySet()) {
            message.setObjectProperty(property.getKey(), property.getValue());
        }
        return message;
    }

    /** Takes an envelope of any release. */
    static Map<String, Object> properties(GenericRecord envelope) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (String field : COPIED) {
            properties.put(field, envelope.get(field));
        }
        properties.put(
                "performative",
                envelope.get("performative").toString().toLowerCase(Locale.ROOT).replace('_', '-'));
        properties.put(
                "type", ((GenericRecord) envelope.get("body")).getSchema().getName());
        return properties;
    }

    /** The broker does not read the body, so that might name another sender than {@link Seating#senderOf} does. */
    static Envelope requireFrom(OptionalInt sender, Envelope envelope) throws UnreadableMessageException {
        if (!sender.equals(OptionalInt.of(envelope.getSender()))) {
            throw new UnreadableMessageException("it is not from sender " + envelope.getSender() + ", as it claims");
        }
        return envelope;
    }

    /** The login that sent a message, as the broker stamped it. The embedded broker has no logins. */
    static Optional<String> author(Message message) throws JMSException {
        return Optional.ofNullable(message.getStringProperty("JMSXUserID"));
    }

    /** The bytes of a message. Any other kind of body counts as empty, and so is never deserialized. */
    static byte[] body(Message message) throws JMSException {
        byte[] body = message instanceof BytesMessage ? message.getBody(byte[].class) : null;
        return body == null ? new byte[0] : body;
    }
}
