package dev.baton.agent.language.syntax;

/**
 * Sizes past which input is refused. Each has a command-line option that raises it.
 *
 * @param fileBytes the size of one file ({@code --max-file-size})
 * @param nesting the depth of brackets, or of YAML's indentation ({@code --max-nesting})
 * @param agents the agents of one task ({@code --max-agents})
 * @param groundActions the ground actions of one agent ({@code --max-ground-actions})
 * @param formulaSize the parts of one formula, once its quantifiers are expanded ({@code --max-formula-size})
 */
public record Limits(long fileBytes, int nesting, int agents, long groundActions, int formulaSize) {
    public static final Limits DEFAULT = new Limits(64L << 20, 200, 256, 20_000_000, 1_000_000);

    /** For files that were within their owner's limits when they were first read. */
    public static final Limits NONE =
            new Limits(Long.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE, Long.MAX_VALUE, Integer.MAX_VALUE);

    /** What to say where a file of any kind passes {@link #nesting}. */
    public String tooDeep() {
        return "the nesting is deeper than the limit of " + nesting + "; raise it with --max-nesting";
    }
}
