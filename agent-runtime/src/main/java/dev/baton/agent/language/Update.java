package dev.baton.agent.language;

/** An effect on a numeric fluent. The amount is worked out in the state before the effect. */
public record Update(Kind kind, Atom target, Expression amount) {
    /** What is done with the amount. */
    public enum Kind {
        ASSIGN("assign"),
        INCREASE("increase"),
        DECREASE("decrease"),
        SCALE_UP("scale-up"),
        SCALE_DOWN("scale-down");

        private final String keyword;

        Kind(String keyword) {
            this.keyword = keyword;
        }

        public String keyword() {
            return keyword;
        }

        /** Whether two such updates of one fluent can be made in either order, or at once. */
        public boolean commutes() {
            return this == INCREASE || this == DECREASE;
        }
    }
}
