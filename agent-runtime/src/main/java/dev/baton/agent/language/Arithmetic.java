package dev.baton.agent.language;

/** The operations on two numbers. {@code (- x)} is read as {@code (- 0 x)}. */
public enum Arithmetic {
    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    DIVIDED_BY("/");

    private final String sign;

    Arithmetic(String sign) {
        this.sign = sign;
    }

    public String sign() {
        return sign;
    }
}
