package dev.baton.manager.cli;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Prints the script with which bash and zsh complete commands and options.",
        footer = "  baton completion > baton.bash")
final class CompletionCommand implements Baton.Job {
    /** Picocli lists an option's choices as Java spells the constants. */
    private static final Pattern CHOICES = Pattern.compile("(?<=_option_args=\\().*(?=\\))");

    @Override
    public int run(Baton baton) {
        String script = AutoComplete.bash("baton", baton.parser());
        baton.terminal()
                .result(CHOICES.matcher(script)
                        .replaceAll(choices ->
                                Matcher.quoteReplacement(choices.group().toLowerCase(Locale.ROOT))));
        return ExitStatus.SUCCESS;
    }
}
