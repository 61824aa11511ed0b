package dev.baton.broker;

import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.activemq.artemis.api.core.Message;

/**
 * How counts reach a manager in another process. It sends a question to a queue of its own, and the interceptor writes
 * the answer on the message as it passes. A broker without the interceptor returns the question as it was, so nobody
 * waits for an answer that will not come.
 */
public final class CountsQuery {
    private static final String MANAGER_ONLY = "baton.admin.";
    private static final String COUNT = "batonCount";
    private static final String FORGET = "batonForget";
    private static final String ANSWERED = "batonAnswered";
    private static final String BY_TYPE = "type:";
    private static final String BY_SENDER = "sender:";

    private CountsQuery() {}

    public static void askFor(String task, Message question) {
        question.putStringProperty(COUNT, task);
    }

    public static void askToForget(String task, Message question) {
        question.putStringProperty(FORGET, task);
    }

    /** Empty if the question met no interceptor. */
    public static Optional<Traffic> answerIn(Message returned) {
        if (!returned.containsProperty(ANSWERED)) {
            return Optional.empty();
        }
        SortedMap<String, Tally> byType = new TreeMap<>();
        SortedMap<Integer, Tally> bySender = new TreeMap<>();
        returned.getPropertyNames().stream().map(String::valueOf).forEach(name -> {
            if (name.startsWith(BY_TYPE)) {
                byType.put(name.substring(BY_TYPE.length()), read(returned.getStringProperty(name)));
            } else if (name.startsWith(BY_SENDER)) {
                bySender.put(
                        Integer.valueOf(name.substring(BY_SENDER.length())), read(returned.getStringProperty(name)));
            }
        });
        return Optional.of(new Traffic(byType, bySender));
    }

    /** Leaves any other message as it is. */
    static void answer(Message message, CountingInterceptor counts) {
        if (!message.getAddress().startsWith(MANAGER_ONLY)) {
            return;
        }
        if (message.containsProperty(FORGET)) {
            counts.forget(message.getStringProperty(FORGET));
        } else if (message.containsProperty(COUNT)) {
            Traffic traffic = counts.traffic(message.getStringProperty(COUNT));
            traffic.byType().forEach((type, tally) -> message.putStringProperty(BY_TYPE + type, write(tally)));
            traffic.bySender().forEach((sender, tally) -> message.putStringProperty(BY_SENDER + sender, write(tally)));
            message.putBooleanProperty(ANSWERED, true).reencode();
        }
    }

    private static String write(Tally tally) {
        return tally.messages() + " " + tally.deliveries() + " " + tally.bytes();
    }

    private static Tally read(String text) {
        String[] numbers = text.split(" ", -1);
        return new Tally(Long.parseLong(numbers[0]), Long.parseLong(numbers[1]), Long.parseLong(numbers[2]));
    }
}
