package dev.baton.manager.cli;

import dev.baton.manager.client.ManagerClient;
import dev.baton.manager.report.NetworkReport;
import dev.baton.schema.Stage;
import dev.baton.schema.TaskStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "cancel",
        description = "Cancels a task that waits or runs on a network.",
        footer = "  baton cancel 3fa9c2d41b07")
final class CancelCommand implements Baton.Job {
    @Parameters(paramLabel = "ID", description = "The task, as `baton tasks` lists it.")
    String id = "";

    @Mixin
    BrokerOptions broker = new BrokerOptions();

    @Override
    public int run(Baton baton) {
        try (ManagerClient manager = new ManagerClient(broker.forClient())) {
            TaskStatus status = manager.cancelAndAwait(id).getStatus();
            String text = NetworkReport.taskText(status);
            baton.terminal().result(status.getStage() == Stage.CANCELLED ? text : text + "It had ended already.\n");
            return ExitStatus.SUCCESS;
        }
    }
}
