package dev.baton.agent.sharing;

/** An owner's policy on what its agent may tell, by name. {@link Visibility} answers the same by id. */
public sealed interface Sharing permits SharedPatterns, PrivateNames {
    /** The peers that mean the same variable by this name. They all learn when it changes. */
    Agents linkedTo(Variable variable);

    /** The linked peers that may be told that the variable has, or does not have, this value. */
    Agents audienceOf(Variable variable, String value);

    /** Whether that peer would tell this agent so, if it gave the variable this value. */
    boolean wouldTell(int peer, Variable variable, String value);

    /** The name under which this agent keeps a fluent that a peer has named. */
    Fluent localName(Fluent heard);

    /** The name under which peers know a fluent that may be told. It undoes {@link #localName}. */
    Fluent publicName(Fluent kept);
}
