package dev.baton.agent.quantity;

/** How long a step may take, in ticks. */
public record Length(long shortest, long longest) {
    public static final Length NONE = new Length(0, 0);

    public static Length exactly(long ticks) {
        return new Length(ticks, ticks);
    }
}
