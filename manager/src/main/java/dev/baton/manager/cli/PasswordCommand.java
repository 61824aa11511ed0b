package dev.baton.manager.cli;

import dev.baton.broker.Logins;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "password",
        description = "Prints the password of an agent with a name. Run it where the broker's data folder is.",
        footer = "  baton password Coast > coast.password")
final class PasswordCommand implements Baton.Job {
    @Parameters(paramLabel = "AGENT", description = "The name that the agent is started with.")
    String agent = "";

    @Mixin
    HomeOption home = new HomeOption();

    @Override
    public int run(Baton baton) {
        try {
            baton.terminal()
                    .result(Logins.in(home.path()).of(Logins.agentUser(agent)).password() + "\n");
            return ExitStatus.SUCCESS;
        } catch (IOException e) {
            throw home.unusable(e);
        }
    }
}
