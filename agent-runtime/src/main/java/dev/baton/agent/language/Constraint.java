package dev.baton.agent.language;

import java.math.BigDecimal;

/** A hard constraint on the states that a plan goes through. One that holds {@code at end} is read as a goal. */
public sealed interface Constraint {
    /** Has no free variables: each instance of a universal constraint is one of its own. */
    Formula formula();

    /** The formula holds at some time that is not later than the deadline. */
    record Within(BigDecimal deadline, Formula formula) implements Constraint {}

    record Always(Formula formula) implements Constraint {}
}
