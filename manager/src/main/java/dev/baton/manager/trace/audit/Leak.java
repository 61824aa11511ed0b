package dev.baton.manager.trace.audit;

import java.util.List;

/**
 * Something that an agent told, and should not have.
 *
 * @param seq the message that first told it
 * @param to those of its receivers that may not have it
 */
public record Leak(long seq, int round, String from, List<String> to, String what, String why) {}
