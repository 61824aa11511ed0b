package dev.baton.manager.cli.trace;

import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.TaskOptions;
import dev.baton.manager.cli.common.TextOrJson;
import dev.baton.manager.trace.TraceReader;
import dev.baton.manager.trace.audit.AuditReport;
import dev.baton.manager.trace.audit.AuditResult;
import dev.baton.manager.trace.audit.Auditor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "audit",
        customSynopsis = "baton trace audit [OPTIONS] FILE TASK",
        description = "Says what each agent was told, and whether any told more than its owner's files allow. TASK may"
                + " be one owner's files alone. A leak gives exit status 1.",
        footer = {
            "  baton trace audit run.trace scenarios/transport-example",
            "  baton trace audit run.trace --agent Store warehouse.pddl store.pddl"
        })
final class TraceAuditCommand implements Job {
    @Option(names = "--facts", description = "Lists every fact that each agent was told.")
    boolean facts;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default) or json.")
    TextOrJson format = TextOrJson.TEXT;

    @Mixin
    TaskOptions task = new TaskOptions();

    @Override
    public int run(Invocation invocation) {
        try (TraceReader trace = TraceReader.open(task.takeTrace())) {
            TracedTask files = TracedTask.of(task, trace.header());
            AuditResult result = Auditor.audit(trace, files.task(), files.agents());
            AuditReport report = new AuditReport(
                    result, trace.header().roster(), trace.ending().isPresent());
            invocation.terminal().result(format == TextOrJson.JSON ? report.json() : report.text(facts));
            TraceCommand.warnIfCutShort(trace, invocation.terminal());
            return result.leakCount() == 0 ? ExitStatus.SUCCESS : ExitStatus.FAULT;
        }
    }
}
