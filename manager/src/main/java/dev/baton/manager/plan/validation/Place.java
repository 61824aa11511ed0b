package dev.baton.manager.plan.validation;

/** The state just before a step of a {@link Schedule}, or just after it. */
record Place(int step, boolean isAfter) {
    static Place before(int step) {
        return new Place(step, false);
    }

    static Place after(int step) {
        return new Place(step, true);
    }
}
