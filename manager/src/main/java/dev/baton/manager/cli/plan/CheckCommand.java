package dev.baton.manager.cli.plan;

import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.TaskOptions;
import dev.baton.manager.task.LoadedTask;
import dev.baton.manager.task.check.TaskText;
import dev.baton.manager.task.diagnosis.Diagnosis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "check",
        description = "Reads a task and reports errors, warnings, and who shares what with whom.",
        footer = "  baton check scenarios/transport-example")
public final class CheckCommand implements Job {
    @Mixin
    TaskOptions task = new TaskOptions();

    @Override
    public int run(Invocation invocation) {
        LoadedTask checked = task.checked(invocation.terminal());
        Diagnosis.warnings(checked).forEach(invocation.terminal()::warning);
        invocation.terminal().result(TaskText.of(checked));
        return ExitStatus.SUCCESS;
    }
}
