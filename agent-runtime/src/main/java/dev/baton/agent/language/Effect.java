package dev.baton.agent.language;

import java.math.BigDecimal;
import java.util.List;

/**
 * What an action does for each choice of {@code variables} under which {@code condition} holds beforehand. A plain
 * effect has no variables and the empty conjunction as its condition.
 *
 * @param fixedCost the numbers that it adds to the total cost
 * @param costFunctions the static functions that it adds to the total cost: see {@link Role#numbers()}
 */
public record Effect(
        List<Parameter> variables,
        Formula condition,
        List<Formula.Literal> literals,
        BigDecimal fixedCost,
        List<Atom> costFunctions) {}
