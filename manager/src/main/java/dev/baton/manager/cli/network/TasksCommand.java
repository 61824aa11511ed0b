package dev.baton.manager.cli.network;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.manager.cli.common.BrokerOptions;
import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.cli.plan.SolveCommand;
import dev.baton.manager.network.NetworkReport;
import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.network.client.ManagerClient;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.solve.StoredResult;
import dev.baton.manager.text.Words;
import dev.baton.schema.Stage;
import dev.baton.schema.TaskDetails;
import dev.baton.schema.TaskStatus;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "tasks",
        description = "Lists the tasks of a running network, or prints the result of one as `solve` does.",
        footer = {"  baton tasks", "  baton tasks 3fa9c2d41b07 --format json"})
public final class TasksCommand implements Job {
    @Parameters(paramLabel = "ID", arity = "0..1", description = "The task to show.")
    @Nullable
    String id;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (the default) or json; for a plan also ipc, dot or svg.")
    SolveCommand.Format format = SolveCommand.Format.TEXT;

    @Option(names = "--remove", description = "Removes the files of a task that is listed as damaged.")
    boolean remove;

    @Mixin
    BrokerOptions broker = new BrokerOptions();

    @Override
    public int run(Invocation invocation) {
        if (id == null && format != SolveCommand.Format.TEXT && format != SolveCommand.Format.JSON) {
            throw new InputException("error: --format " + Words.name(format) + " is for a plan; name a task by its id");
        }
        if (id == null && remove) {
            throw new InputException("error: --remove is for one damaged task; name it by its id");
        }
        try (ManagerClient manager = new ManagerClient(broker.forClient())) {
            if (id != null && remove) {
                manager.remove(id);
                invocation.terminal().notice("Task " + id + " is removed.");
                return ExitStatus.SUCCESS;
            }
            return id == null
                    ? list(manager.overview().getTasks(), invocation.terminal())
                    : show(manager.details(id), invocation.terminal());
        }
    }

    private int list(List<TaskStatus> tasks, Terminal terminal) {
        terminal.result(
                format == SolveCommand.Format.JSON
                        ? NetworkReport.tasksJson(tasks)
                        : NetworkReport.tasksText(tasks, ZoneId.systemDefault()));
        return ExitStatus.SUCCESS;
    }

    private int show(TaskDetails details, Terminal terminal) {
        TaskStatus status = details.getTask().getStatus();
        if (status.getStage() == Stage.DAMAGED) {
            if (format == SolveCommand.Format.JSON) {
                terminal.result(NetworkReport.taskJson(status));
            }
            return terminal.stopped(
                    Ending.Kind.DAMAGED, TaskRecords.describeDamage(status.getTask(), status.getDetail()));
        } else if (TaskRecords.hasEnded(status) && status.getStage() != Stage.CANCELLED) {
            StoredResult.warnings(details.getTask()).forEach(terminal::warning);
            return SolveCommand.print(StoredResult.of(details.getSubmission(), details.getTask()), format, terminal);
        }
        switch (format) {
            case TEXT -> terminal.result(NetworkReport.taskText(status));
            case JSON -> terminal.result(NetworkReport.taskJson(status));
            case IPC, DOT, SVG ->
                throw new InputException(NetworkReport.taskText(status) + "error: it has no plan to print");
        }
        return ExitStatus.SUCCESS;
    }
}
