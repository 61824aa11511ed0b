package dev.baton.agent.hosting;

import java.util.Optional;

/**
 * Who a host is.
 *
 * @param login what the broker and the manager know it by
 * @param name what users call it
 * @param resident its files, if it keeps its own
 */
public record HostIdentity(String login, String name, Optional<Resident> resident) {}
