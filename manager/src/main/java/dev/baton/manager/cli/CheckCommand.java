package dev.baton.manager.cli;

import dev.baton.manager.diagnosis.Diagnosis;
import dev.baton.manager.input.LoadedTask;
import dev.baton.manager.report.TaskText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "check",
        description = "Reads a task and reports errors, warnings, and who shares what with whom.",
        footer = "  baton check scenarios/transport-example")
final class CheckCommand implements Baton.Job {
    @Mixin
    TaskOptions task = new TaskOptions();

    @Override
    public int run(Baton baton) {
        LoadedTask checked = task.checked(baton.terminal());
        Diagnosis.warnings(checked).forEach(baton.terminal()::warning);
        baton.terminal().result(TaskText.of(checked));
        return ExitStatus.SUCCESS;
    }
}
