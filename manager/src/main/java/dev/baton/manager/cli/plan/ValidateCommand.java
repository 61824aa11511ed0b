package dev.baton.manager.cli.plan;

import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.TaskOptions;
import dev.baton.manager.plan.output.PlanText;
import dev.baton.manager.plan.validation.PlanReader;
import dev.baton.manager.plan.validation.PlanValidator;
import dev.baton.manager.plan.validation.Verdict;
import dev.baton.manager.plan.validation.WrittenPlan;
import dev.baton.manager.task.LoadedTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "validate",
        description = "Checks that a plan works in every order that it allows, or at its times.",
        footer = "  baton validate --plan plan.json scenarios/transport-example")
public final class ValidateCommand implements Job {
    @Option(
            names = "--plan",
            paramLabel = "FILE",
            required = true,
            description = "The JSON of `baton solve`, or lines of `TIME: (action arg ...) [DURATION]`.")
    String planFile = "";

    @Mixin
    TaskOptions task = new TaskOptions();

    @Override
    public int run(Invocation invocation) {
        LoadedTask checked = task.checked(invocation.terminal());
        WrittenPlan plan = PlanReader.read(SourceFile.read(TaskOptions.path(planFile), task.limits()), task.limits());
        Verdict verdict = new PlanValidator(checked.world(), checked.openWorld()).validate(plan);
        invocation.terminal().result(PlanText.verdict(verdict));
        if (verdict instanceof Verdict.Valid valid) {
            valid.warnings().forEach(invocation.terminal()::warning);
            return ExitStatus.SUCCESS;
        }
        return verdict instanceof Verdict.Invalid ? ExitStatus.FAULT : ExitStatus.LIMIT;
    }
}
