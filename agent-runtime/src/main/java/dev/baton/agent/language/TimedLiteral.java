package dev.baton.agent.language;

import java.math.BigDecimal;

/** A ground literal that comes about at a given time, whatever the agents do. */
public record TimedLiteral(BigDecimal time, Formula.Literal literal) {}
