package dev.baton.agent.language;

/** How one number stands to another. */
public enum Inequality {
    LESS("<"),
    AT_MOST("<="),
    EQUAL("="),
    AT_LEAST(">="),
    GREATER(">");

    private final String sign;

    Inequality(String sign) {
        this.sign = sign;
    }

    public String sign() {
        return sign;
    }
}
