package dev.baton.manager.console.negotiation;

import dev.baton.manager.trace.TraceMessage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The messages between agents so far. A topic message counts once, as in {@code solve}.
 *
 * @param types in the order of their first use
 * @param toAll how many each agent has sent on the topic
 */
public record MessageFlow(long messages, long bytes, Map<String, Long> types, List<Long> toAll, List<Direct> direct) {
    /** The direct messages from one agent to another. */
    public record Direct(int from, int to, long messages) {}

    static final class Counter {
        private final Map<String, Long> types = new LinkedHashMap<>();
        private final long[] toAll;
        private final Map<Integer, Map<Integer, Long>> direct = new TreeMap<>();
        private long bytes;

        Counter(int agents) {
            toAll = new long[agents];
        }

        void count(String type, int sender, int receiver, int size) {
            if (sender < 0 || receiver == TraceMessage.MANAGER) {
                return;
            }
            bytes += size;
            types.merge(type, 1L, Long::sum);
            if (receiver == TraceMessage.TOPIC) {
                toAll[sender]++;
            } else {
                direct.computeIfAbsent(sender, unused -> new TreeMap<>()).merge(receiver, 1L, Long::sum);
            }
        }

        MessageFlow flow() {
            long messages = types.values().stream().mapToLong(Long::longValue).sum();
            List<Long> onTopic = Arrays.stream(toAll).boxed().toList();
            List<Direct> pairs = new ArrayList<>();
            direct.forEach((from, sent) -> sent.forEach((to, count) -> pairs.add(new Direct(from, to, count))));
            return new MessageFlow(messages, bytes, new LinkedHashMap<>(types), onTopic, pairs);
        }
    }
}
