package dev.baton.manager.solve.oracle;

/** The kinds of random task. */
enum Family {
    /** Factored MA-PDDL with private predicates and private objects. */
    CLOSED(false, false),
    /** The same, where a public function can also have a private object as its value. */
    CLOSED_WITH_HIDDEN_VALUES(false, true),
    /** The first, where agents also state goals on each other's private facts, and declare those names in public. */
    CLOSED_WITH_GOALS_ON_SECRETS(false, false),
    /** The paper's dialect, where those who have a variable in common tell each other all of it. */
    OPEN(true, false),
    /** The same with one-way sharing, hidden values and chains. */
    OPEN_WITH_PARTIAL_SHARING(true, true);

    final boolean openWorld;
    final boolean partial;

    Family(boolean openWorld, boolean partial) {
        this.openWorld = openWorld;
        this.partial = partial;
    }
}
