package dev.baton.manager.cli;

import dev.baton.agent.language.SourceFile;
import dev.baton.manager.input.LoadedTask;
import dev.baton.manager.report.PlanText;
import dev.baton.manager.validation.PlanReader;
import dev.baton.manager.validation.PlanValidator;
import dev.baton.manager.validation.Verdict;
import dev.baton.manager.validation.WrittenPlan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "validate",
        description = "Checks that a plan works in every order that it allows.",
        footer = "  baton validate --plan plan.json scenarios/transport-example")
final class ValidateCommand implements Baton.Job {
    @Option(
            names = "--plan",
            paramLabel = "FILE",
            required = true,
            description = "The JSON of `baton solve`, or lines of `TIME: (action arg ...)`.")
    String planFile = "";

    @Mixin
    TaskOptions task = new TaskOptions();

    @Override
    public int run(Baton baton) {
        LoadedTask checked = task.checked(baton.terminal());
        WrittenPlan plan = PlanReader.read(SourceFile.read(TaskOptions.path(planFile), task.limits()), task.limits());
        Verdict verdict = new PlanValidator(checked.world(), checked.openWorld()).validate(plan);
        baton.terminal().result(PlanText.verdict(verdict));
        if (verdict instanceof Verdict.Valid valid) {
            valid.warnings().forEach(baton.terminal()::warning);
            return ExitStatus.SUCCESS;
        }
        return verdict instanceof Verdict.Invalid ? ExitStatus.FAULT : ExitStatus.LIMIT;
    }
}
