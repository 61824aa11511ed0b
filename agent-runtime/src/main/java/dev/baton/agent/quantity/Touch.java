package dev.baton.agent.quantity;

/** What a step has to do with one variable, which decides what the step must wait for and what must wait for it. */
public record Touch(int variable, Kind kind, boolean atEnd) {
    /** An event reads or writes at an instant. A step holds a variable from its start to its end. */
    public enum Kind {
        READ,
        HOLD,
        WRITE
    }

    /** How long after the start of a step the variable must be ready for it. */
    public long neededAfter(long duration) {
        return (atEnd ? duration : 0) - (kind == Kind.READ ? 1 : 0);
    }

    /** How long after the start of a step another may write the variable. */
    public long releasedAfter(long duration) {
        return kind == Kind.HOLD ? duration : (atEnd ? duration : 0) + 1;
    }
}
