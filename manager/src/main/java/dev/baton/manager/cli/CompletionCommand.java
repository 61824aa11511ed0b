package dev.baton.manager.cli;

import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.Terminal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Prints the script with which bash and zsh complete commands and options.",
        footer = "  baton completion > baton.bash")
final class CompletionCommand implements Job {
    /** Picocli lists an option's choices as Java spells the constants. */
    private static final Pattern CHOICES = Pattern.compile("(?<=_option_args=\\().*(?=\\))");

    @Override
    public int run(Invocation invocation) {
        Terminal terminal = invocation.terminal();
        String script = AutoComplete.bash("baton", new BatonCommand(invocation).parser());
        terminal.result(CHOICES.matcher(script)
                .replaceAll(choices -> Matcher.quoteReplacement(choices.group().toLowerCase(Locale.ROOT))));
        return ExitStatus.SUCCESS;
    }
}
