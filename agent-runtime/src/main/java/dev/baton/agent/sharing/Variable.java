package dev.baton.agent.sharing;

import java.util.List;

/** A state variable by name, such as {@code (at truck1)}. */
public record Variable(String symbol, List<String> arguments) {}
