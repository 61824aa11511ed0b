package dev.baton.agent.communication;

import jakarta.jms.Message;

/** A message that could not be read where it arrived, and why. */
record DeadLetter(Message message, UnreadableMessageException reason) {}
