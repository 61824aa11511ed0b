package dev.baton.broker;

/**
 * An amount of traffic between agents.
 *
 * @param messages what was sent, a topic message once
 * @param deliveries one for each receiver of each message
 * @param bytes the size of the messages' bodies, a topic message once
 */
public record Tally(long messages, long deliveries, long bytes) {
    public static final Tally ZERO = new Tally(0, 0, 0);

    public Tally plus(Tally other) {
        return new Tally(messages + other.messages, deliveries + other.deliveries, bytes + other.bytes);
    }
}
