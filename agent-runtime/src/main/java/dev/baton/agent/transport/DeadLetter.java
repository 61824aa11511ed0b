package dev.baton.agent.transport;

import jakarta.jms.Message;

/** A message that could not be read where it arrived, and why. */
public record DeadLetter(Message message, UnreadableMessageException reason) {}
