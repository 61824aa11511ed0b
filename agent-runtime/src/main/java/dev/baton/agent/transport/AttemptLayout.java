package dev.baton.agent.transport;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.api.core.QueueConfiguration;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.utils.CompositeAddress;

/**
 * The queues of one attempt, and who may use them. A seat is an agent's place in the roster. Every address is multicast,
 * so that a tap beside an agent's queue gets a copy of each message, and takes none away.
 *
 * @param tapped whether the manager records the attempt
 */
record AttemptLayout(String task, int attempt, int seats, boolean tapped) {
    /** @param receiver the seat whose address it is on; empty on the topic */
    record Tap(String address, OptionalInt receiver) {
        String queue() {
            return Addresses.tap(address);
        }

        String qualifiedName() {
            return CompositeAddress.toFullyQualified(address, queue());
        }
    }

    /** A security setting. Each login has a role of its own name. */
    record Grant(String match, List<String> senders, List<String> readers) {}

    List<String> addresses() {
        List<String> addresses = new ArrayList<>(List.of(topic()));
        for (int seat = 0; seat < seats; seat++) {
            addresses.add(direct(seat));
        }
        return addresses;
    }

    List<Tap> taps() {
        if (!tapped) {
            return List.of();
        }
        List<Tap> taps = new ArrayList<>(List.of(new Tap(topic(), OptionalInt.empty())));
        for (int seat = 0; seat < seats; seat++) {
            taps.add(new Tap(direct(seat), OptionalInt.of(seat)));
        }
        return taps;
    }

    /** The taps, and two for each seat: its own, and its subscription to the topic, which leaves out what it sent itself. */
    List<QueueConfiguration> queues() {
        List<QueueConfiguration> queues = new ArrayList<>();
        for (int seat = 0; seat < seats; seat++) {
            queues.add(queue(direct(seat), direct(seat)));
            queues.add(queue(topic(), subscription(seat))
                    .setFilterString(JmsMessages.SENDER + " <> " + seat + " OR " + JmsMessages.SENDER + " IS NULL"));
        }
        taps().forEach(tap -> queues.add(queue(tap.address(), tap.queue())));
        return queues;
    }

    /**
     * The same queues, closed to a message that names one seat as its sender and comes from another's login. One that
     * names no sender passes, and its receiver makes it a dead letter.
     */
    List<QueueConfiguration> queuesFor(List<String> logins) {
        StringJoiner genuine = new StringJoiner(" OR ", "(", ")").add(JmsMessages.SENDER + " IS NULL");
        for (int seat = 0; seat < seats; seat++) {
            String login = logins.get(seat);
            if (!BrokerAccess.USER.matcher(login).matches()) {
                throw new IllegalArgumentException("`" + login + "` is no login");
            }
            genuine.add(
                    JmsMessages.SENDER + " = " + seat + " AND " + Message.HDR_VALIDATED_USER + " = '" + login + "'");
        }
        List<QueueConfiguration> queues = queues();
        for (QueueConfiguration queue : queues) {
            String more = queue.getFilterString() == null ? "" : " AND (" + queue.getFilterString() + ")";
            queue.setFilterString(genuine + more);
        }
        return queues;
    }

    /**
     * All the attempt's agents may send to each of its addresses, each may read its own two queues, and the manager its
     * taps. None may send to a single queue, which would get a message past the tap, or into the tap alone.
     */
    List<Grant> grantsFor(List<String> logins, String manager) {
        List<Grant> grants = new ArrayList<>(List.of(new Grant(topic(), logins, List.of())));
        for (int seat = 0; seat < seats; seat++) {
            List<String> owner = List.of(logins.get(seat));
            grants.add(new Grant(direct(seat), logins, List.of()));
            grants.add(new Grant(qualifiedDirect(seat), List.of(), owner));
            grants.add(new Grant(qualifiedSubscription(seat), List.of(), owner));
        }
        taps().forEach(tap -> grants.add(new Grant(tap.qualifiedName(), List.of(), List.of(manager))));
        return grants;
    }

    List<String> grantMatches() {
        return grantsFor(Collections.nCopies(seats, ""), "").stream()
                .map(Grant::match)
                .toList();
    }

    private String topic() {
        return Addresses.topic(task, attempt);
    }

    private String direct(int seat) {
        return Addresses.queue(task, attempt, seat);
    }

    private String subscription(int seat) {
        return Addresses.subscription(task, attempt, seat);
    }

    String qualifiedDirect(int seat) {
        return CompositeAddress.toFullyQualified(direct(seat), direct(seat));
    }

    String qualifiedSubscription(int seat) {
        return CompositeAddress.toFullyQualified(topic(), subscription(seat));
    }

    private static QueueConfiguration queue(String address, String name) {
        return QueueConfiguration.of(name)
                .setAddress(address)
                .setRoutingType(RoutingType.MULTICAST)
                .setDurable(false)
                .setAutoCreateAddress(true);
    }
}
