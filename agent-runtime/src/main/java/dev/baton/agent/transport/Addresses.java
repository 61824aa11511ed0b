package dev.baton.agent.transport;

import dev.baton.schema.Assignment;
import java.util.HexFormat;

/**
 * The names of Baton's topics and queues. A name from outside is escaped, so that it is always one plain word of an
 * address: never a separator, a wildcard, or part of a Camel URI's syntax.
 */
public final class Addresses {
    public static final String MANAGER = "baton.manager";
    public static final String REQUESTS = "baton.requests";
    /** Exists while a manager is connected, and names its task store. */
    static final String CLAIM = "baton.admin.claim";

    public static final String DEAD_LETTERS = "baton.dead-letters";

    private static final String TASK_PREFIX = "baton.task.";

    private Addresses() {}

    /** The queue of a process that hosts agents. */
    public static String host(String name) {
        return "baton.host." + escape(name);
    }

    /** The queue in which one client gets the manager's answers. */
    public static String client(String name) {
        return "baton.client." + escape(name);
    }

    /** The topic for what all the agents of an attempt may see. */
    public static String topic(Assignment attempt) {
        return topic(attempt.getTask(), attempt.getAttempt());
    }

    static String topic(String task, int attempt) {
        return prefix(task, attempt) + "all";
    }

    /** The queue that holds the topic's messages for one agent. */
    static String subscription(String task, int attempt, int agent) {
        return topic(task, attempt) + "." + agent;
    }

    /** The address of what is sent to one agent alone, and the name of that agent's queue on it. */
    public static String queue(Assignment attempt, int agent) {
        return queue(attempt.getTask(), attempt.getAttempt(), agent);
    }

    static String queue(String task, int attempt, int agent) {
        return prefix(task, attempt) + "agent." + agent;
    }

    /** The queue in which the manager gets its copy of what is sent to one of an attempt's addresses. */
    static String tap(String address) {
        return "baton.trace." + address.substring(TASK_PREFIX.length());
    }

    private static String prefix(String task, int attempt) {
        return TASK_PREFIX + escape(task) + "." + attempt + ".";
    }

    /** Keeps ASCII letters, digits and hyphens, and writes any other character as an underscore and four hex digits. */
    private static String escape(String name) {
        StringBuilder word = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c == '-' || (c < 128 && Character.isLetterOrDigit(c))) {
                word.append(c);
            } else {
                word.append('_').append(HexFormat.of().toHexDigits(c));
            }
        }
        return word.toString();
    }
}
