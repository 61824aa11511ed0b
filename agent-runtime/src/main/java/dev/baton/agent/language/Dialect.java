package dev.baton.agent.language;

/** The forms of the planning language, recognised from a file's content. */
public enum Dialect {
    /** The paper's and FMAP's: an open world, and {@code :shared-data}. */
    PAPER,
    /** MA-PDDL with a domain and a problem for each agent. */
    FACTORED,
    /** MA-PDDL with one domain and one problem for all agents. */
    UNFACTORED,
    /** PDDL for one agent. */
    PLAIN
}
