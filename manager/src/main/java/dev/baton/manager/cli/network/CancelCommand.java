package dev.baton.manager.cli.network;

import dev.baton.manager.cli.common.BrokerOptions;
import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.network.NetworkReport;
import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.network.client.ManagerClient;
import dev.baton.manager.plan.Ending;
import dev.baton.schema.Stage;
import dev.baton.schema.TaskStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "cancel",
        description = "Cancels a task that waits or runs on a network.",
        footer = "  baton cancel 3fa9c2d41b07")
public final class CancelCommand implements Job {
    @Parameters(paramLabel = "ID", description = "The task, as `baton tasks` lists it.")
    String id = "";

    @Mixin
    BrokerOptions broker = new BrokerOptions();

    @Override
    public int run(Invocation invocation) {
        Terminal terminal = invocation.terminal();
        try (ManagerClient manager = new ManagerClient(broker.forClient())) {
            TaskStatus status = manager.cancelAndAwait(id).getStatus();
            if (status.getStage() == Stage.DAMAGED) {
                return invocation
                        .terminal()
                        .stopped(Ending.Kind.DAMAGED, TaskRecords.describeDamage(id, status.getDetail()));
            }
            String text = NetworkReport.taskText(status);
            terminal.result(status.getStage() == Stage.CANCELLED ? text : text + "It had ended already.\n");
            return ExitStatus.SUCCESS;
        }
    }
}
