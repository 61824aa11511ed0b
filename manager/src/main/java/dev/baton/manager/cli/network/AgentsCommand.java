package dev.baton.manager.cli.network;

import dev.baton.manager.cli.common.BrokerOptions;
import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.cli.common.TextOrJson;
import dev.baton.manager.network.NetworkReport;
import dev.baton.manager.network.client.ManagerClient;
import dev.baton.schema.AgentStatus;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "agents",
        description = "Lists the agents of a running network.",
        footer = "  baton agents --format json")
public final class AgentsCommand implements Job {
    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    TextOrJson format = TextOrJson.TEXT;

    @Mixin
    BrokerOptions broker = new BrokerOptions();

    @Override
    public int run(Invocation invocation) {
        Terminal terminal = invocation.terminal();
        try (ManagerClient manager = new ManagerClient(broker.forClient())) {
            List<AgentStatus> agents = manager.overview().getAgents();
            terminal.result(
                    format == TextOrJson.JSON ? NetworkReport.agentsJson(agents) : NetworkReport.agentsText(agents));
            return ExitStatus.SUCCESS;
        }
    }
}
