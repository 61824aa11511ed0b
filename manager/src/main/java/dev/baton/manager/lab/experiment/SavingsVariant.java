package dev.baton.manager.lab.experiment;

import dev.baton.schema.Savings;

/** Which of its ways to save messages {@code refine} uses. */
enum SavingsVariant {
    DEFAULT("default", true, true),
    UNBATCHED("no batching", false, true),
    KEEPING_EQUALS("equal proposals kept", true, false),
    NEITHER("both off", false, false);

    private final String title;
    private final boolean batching;
    private final boolean droppingEquals;

    SavingsVariant(String title, boolean batching, boolean droppingEquals) {
        this.title = title;
        this.batching = batching;
        this.droppingEquals = droppingEquals;
    }

    String title() {
        return title;
    }

    Savings savings() {
        return new Savings(batching, droppingEquals);
    }
}
