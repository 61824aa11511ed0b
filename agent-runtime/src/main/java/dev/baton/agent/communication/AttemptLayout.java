package dev.baton.agent.communication;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.api.core.QueueConfiguration;
import org.apache.activemq.artemis.api.core.RoutingType;
import org.apache.activemq.artemis.utils.CompositeAddress;

/** The queues of one attempt, and who may use them. A seat is an agent's place in the roster. */
record AttemptLayout(String task, int attempt, int seats) {
    /** A security setting. Each login has a role of its own name. */
    record Grant(String match, List<String> senders, List<String> readers) {}

    List<String> addresses() {
        List<String> addresses = new ArrayList<>(List.of(topic()));
        for (int seat = 0; seat < seats; seat++) {
            addresses.add(direct(seat));
        }
        return addresses;
    }

    /** Two for each seat: its own, and its subscription to the topic, which leaves out what it sent itself. */
    List<QueueConfiguration> queues() {
        List<QueueConfiguration> queues = new ArrayList<>();
        for (int seat = 0; seat < seats; seat++) {
            queues.add(queue(direct(seat), direct(seat), RoutingType.ANYCAST));
            queues.add(queue(topic(), subscription(seat), RoutingType.MULTICAST)
                    .setFilterString(Messages.SENDER + " <> " + seat + " OR " + Messages.SENDER + " IS NULL"));
        }
        return queues;
    }

    /**
     * The same queues, closed to a message that names one seat as its sender and comes from another's login. One that
     * names no sender passes, and its receiver makes it a dead letter.
     */
    List<QueueConfiguration> queuesFor(List<String> logins) {
        StringJoiner genuine = new StringJoiner(" OR ", "(", ")").add(Messages.SENDER + " IS NULL");
        for (int seat = 0; seat < seats; seat++) {
            String login = logins.get(seat);
            if (!BrokerAccess.USER.matcher(login).matches()) {
                throw new IllegalArgumentException("`" + login + "` is no login");
            }
            genuine.add(Messages.SENDER + " = " + seat + " AND " + Message.HDR_VALIDATED_USER + " = '" + login + "'");
        }
        List<QueueConfiguration> queues = queues();
        for (QueueConfiguration queue : queues) {
            String more = queue.getFilterString() == null ? "" : " AND (" + queue.getFilterString() + ")";
            queue.setFilterString(genuine + more);
        }
        return queues;
    }

    /** All the attempt's agents may send to each of its addresses, and each may read its own two queues. */
    List<Grant> grantsFor(List<String> logins) {
        List<Grant> grants = new ArrayList<>(List.of(new Grant(topic(), logins, List.of())));
        for (int seat = 0; seat < seats; seat++) {
            List<String> owner = List.of(logins.get(seat));
            grants.add(new Grant(direct(seat), logins, owner));
            grants.add(new Grant(qualifiedSubscription(seat), List.of(), owner));
        }
        return grants;
    }

    List<String> grantMatches() {
        List<String> matches = addresses();
        for (int seat = 0; seat < seats; seat++) {
            matches.add(qualifiedSubscription(seat));
        }
        return matches;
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

    private String qualifiedSubscription(int seat) {
        return CompositeAddress.toFullyQualified(topic(), subscription(seat));
    }

    private static QueueConfiguration queue(String address, String name, RoutingType routing) {
        return QueueConfiguration.of(name)
                .setAddress(address)
                .setRoutingType(routing)
                .setDurable(false)
                .setAutoCreateAddress(true);
    }
}
