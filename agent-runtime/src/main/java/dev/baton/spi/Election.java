package dev.baton.spi;

import java.util.List;

/** The agents' preferences in one round. A plan has the same number for every agent, and in a trace. */
public interface Election {
    /** {@return the names of all agents, in the same order for each of them} */
    List<String> agents();

    /** {@return the agent that takes the baton, and is applying the rule} */
    String baton();

    /**
     * {@return the numbers of the plans that an agent likes best, its favourite first} It may have none.
     *
     * @param agent one of {@link #agents()}
     * @throws IllegalArgumentException if there is no such agent
     */
    List<Integer> ranking(String agent);
}
