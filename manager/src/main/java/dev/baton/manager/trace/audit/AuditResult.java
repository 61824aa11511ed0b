package dev.baton.manager.trace.audit;

import dev.baton.manager.trace.Fact;
import java.util.List;

/**
 * What an audit found.
 *
 * @param audited the agents whose messages were held against their files
 * @param messages how many they sent to their peers
 * @param told by receiver, and then by sender
 * @param leaks the first few of {@code leakCount}
 */
public record AuditResult(List<String> audited, long messages, List<Told> told, List<Leak> leaks, long leakCount) {
    /**
     * All that one agent has told another of the world.
     *
     * @param facts each once, in the order of their first mention; those without a value say only that it is hidden
     * @param passedOn how many of them the sender had from a third agent
     * @param scopes how many sharing rules and links
     * @param numbers those of which it told a value, a change or a factor
     * @param times the variables of which it told when they change or are needed
     */
    public record Told(
            String receiver,
            String sender,
            List<Fact> facts,
            int passedOn,
            int scopes,
            List<String> numbers,
            List<String> times) {}
}
