package dev.baton.manager.cli;

import dev.baton.manager.client.ManagerClient;
import dev.baton.manager.report.NetworkReport;
import dev.baton.schema.AgentStatus;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "agents",
        description = "Lists the agents of a running network.",
        footer = "  baton agents --format json")
final class AgentsCommand implements Baton.Job {
    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    TextOrJson format = TextOrJson.TEXT;

    @Mixin
    BrokerOptions broker = new BrokerOptions();

    @Override
    public int run(Baton baton) {
        try (ManagerClient manager = new ManagerClient(broker.forClient())) {
            List<AgentStatus> agents = manager.overview().getAgents();
            baton.terminal()
                    .result(
                            format == TextOrJson.JSON
                                    ? NetworkReport.agentsJson(agents)
                                    : NetworkReport.agentsText(agents));
            return ExitStatus.SUCCESS;
        }
    }
}
