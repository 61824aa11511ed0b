package dev.baton.agent.language;

import java.math.BigDecimal;
import java.util.List;

/**
 * What an action does for each choice of {@code variables} under which {@code condition} holds beforehand. A plain
 * effect has no variables and the empty conjunction as its condition.
 *
 * @param fixedCost the numbers that it adds to the total cost
 * @param costFunctions the functions that it adds to the total cost, each of which counts as 0 if it has no value
 * @param updates its other effects on numbers
 */
public record Effect(
        List<Parameter> variables,
        Formula condition,
        List<Formula.Literal> literals,
        BigDecimal fixedCost,
        List<Atom> costFunctions,
        List<Update> updates) {}
