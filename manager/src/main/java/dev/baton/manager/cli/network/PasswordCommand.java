package dev.baton.manager.cli.network;

import dev.baton.broker.Logins;
import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.HomeOption;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.Terminal;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "password",
        description = "Prints the password of an agent with a name. Run it where the broker's data folder is.",
        footer = "  baton password Coast > coast.password")
public final class PasswordCommand implements Job {
    @Parameters(paramLabel = "AGENT", description = "The name that the agent is started with.")
    String agent = "";

    @Mixin
    HomeOption home = new HomeOption();

    @Override
    public int run(Invocation invocation) {
        Terminal terminal = invocation.terminal();
        try {
            terminal.result(Logins.in(home.path()).of(Logins.agentUser(agent)).password() + "\n");
            return ExitStatus.SUCCESS;
        } catch (IOException e) {
            throw home.unusable(e);
        }
    }
}
