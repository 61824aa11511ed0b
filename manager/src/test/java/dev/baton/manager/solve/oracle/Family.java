package dev.baton.manager.solve.oracle;

/** The kinds of random task. */
enum Family {
    /** Factored MA-PDDL with private predicates and private objects. */
    CLOSED(false, false),
    /** The same, where a public function can also have a private object as its value. */
    CLOSED_WITH_HIDDEN_VALUES(false, true),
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
