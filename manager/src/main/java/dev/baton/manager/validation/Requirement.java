package dev.baton.manager.validation;

import dev.baton.agent.language.Formula;

/** One conjunct of a precondition or goal: its meaning, and how to write it. */
record Requirement(Condition condition, Formula source, Notation notation) {
    String text() {
        return notation.formula(source);
    }

    String agent() {
        return notation.role().agent();
    }
}
