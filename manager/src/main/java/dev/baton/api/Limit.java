package dev.baton.api;

/** A size past which a task is refused. The message of a refusal names the command line's option. */
public enum Limit {
    /** The bytes in one file: {@code --max-file-size}. */
    FILE_SIZE,
    /** The depth of parentheses: {@code --max-nesting}. */
    NESTING,
    /** The agents of the task: {@code --max-agents}. */
    AGENTS,
    /** The ground actions of one agent, which only a run counts: {@code --max-ground-actions}. */
    GROUND_ACTIONS,
    /** The parts of one formula, once its quantifiers are expanded: {@code --max-formula-size}. */
    FORMULA_SIZE
}
