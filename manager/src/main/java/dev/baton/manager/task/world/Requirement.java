package dev.baton.manager.task.world;

import dev.baton.agent.language.Formula;

/** One conjunct of a precondition or goal: its meaning, and how to write it. */
public record Requirement(GroundCondition condition, Formula source, FormulaText notation) {
    public String text() {
        return notation.formula(source);
    }

    public String agent() {
        return notation.role().agent();
    }
}
