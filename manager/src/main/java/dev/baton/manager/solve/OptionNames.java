package dev.baton.manager.solve;

/** What the options that advice speaks of are called where the user is. */
public record OptionNames(String timeout, String forward) {
    public static final OptionNames COMMAND_LINE = new OptionNames("--timeout", "--strategy forward");
    public static final OptionNames JAVA_API = new OptionNames("Planner.withTimeout", "Strategy.FORWARD");
    public static final OptionNames CONSOLE = new OptionNames("the field \"Time limit\"", "the strategy forward");
}
