package dev.baton.spi;

import java.util.List;
import java.util.Optional;

/** A step of a {@link PlanView}. Of a peer's step, an agent knows neither the action nor the private fluents. */
public interface StepView {
    /** {@return the agent that carries it out} */
    String agent();

    /** {@return the name of the action, if the step is the viewing agent's own} */
    Optional<String> action();

    /** {@return the arguments of the action; none for a peer's step} */
    List<String> arguments();

    /** {@return the preconditions that the viewing agent sees, without those that always hold} */
    List<String> preconditions();

    /** {@return the effects that the viewing agent sees} */
    List<String> effects();

    /** {@return the earliest time step at which it can run, from 0} */
    int time();

    /** {@return its weight, which is half fixed and half in proportion to its cost, and 1 for an average action} */
    double weight();
}
