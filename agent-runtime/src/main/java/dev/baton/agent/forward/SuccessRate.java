package dev.baton.agent.forward;

/** How often one way of revising a plan has brought a gain. It starts out as if it had been tried once, with success. */
final class SuccessRate {
    private int tries = 1;
    private int gains = 1;

    void noteTry() {
        tries++;
    }

    void noteGain() {
        gains++;
    }

    /** The rate, times a factor. */
    double times(double factor) {
        return factor * gains / tries;
    }
}
