package dev.baton.manager.cli.network;

import dev.baton.agent.hosting.Resident;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.transport.BrokerAccess;
import dev.baton.manager.cli.common.BrokerOptions;
import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.ListenOptions;
import dev.baton.manager.cli.common.Logs;
import dev.baton.manager.cli.common.RoleLimitOptions;
import dev.baton.manager.cli.common.Shutdown;
import dev.baton.manager.cli.common.TaskOptions;
import dev.baton.manager.network.agent.StandaloneAgent;
import dev.baton.manager.task.TaskLoader;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "agent",
        description = "Runs an agent. It joins the pool and plays any role, or with its own files it is resident.",
        footer = {"  baton agent", "  baton agent --name Store --domain warehouse.pddl --problem store.pddl"})
public final class AgentCommand implements Job {
    @Option(
            names = "--name",
            paramLabel = "NAME",
            defaultValue = "${env:BATON_NAME}",
            description = "What it is called. Tasks name a resident agent by it (BATON_NAME).")
    @Nullable
    String name;

    @Option(
            names = "--domain",
            paramLabel = "FILE",
            defaultValue = "${env:BATON_DOMAIN}",
            description = "A resident agent's domain (BATON_DOMAIN).")
    @Nullable
    String domain;

    @Option(
            names = "--problem",
            paramLabel = "FILE",
            defaultValue = "${env:BATON_PROBLEM}",
            description = "A resident agent's problem (BATON_PROBLEM).")
    @Nullable
    String problem;

    /** For the agents of {@code up} and {@code solve --processes}: log nothing, and stop when standard input ends. */
    @Option(names = "--child", hidden = true)
    boolean child;

    @Mixin
    RoleLimitOptions limitOptions = new RoleLimitOptions();

    @Mixin
    BrokerOptions broker = new BrokerOptions();

    @Mixin
    ListenOptions.Plain listen = new ListenOptions.Plain();

    @Override
    public int run(Invocation invocation) {
        if (!child) {
            Logs.enable();
        }
        Optional<Resident> resident = resident();
        BrokerAccess access = name != null && resident.isPresent() ? broker.forAgent(name) : broker.forPoolAgent();
        try (ListenOptions http = listen.open()) {
            StandaloneAgent agent = new StandaloneAgent(access, name == null ? access.user() : name, resident);
            http.serve(monitor -> monitor.watch(agent));
            try (Shutdown shutdown = Shutdown.serving(agent)) {
                return child ? awaitEndOfInput() : shutdown.await();
            }
        }
    }

    /** Reads the files now, so that their owner sees any error at once. */
    private Optional<Resident> resident() {
        if (name != null) {
            TaskLoader.requireAgentName(name);
        }
        Limits limits = limitOptions.limits();
        if (domain == null && problem == null) {
            if (!limits.equals(Limits.DEFAULT)) {
                throw new InputException("error: only a resident agent has limits of its own; a pool agent goes by"
                        + " those of each task");
            }
            return Optional.empty();
        }
        if (name == null || domain == null || problem == null) {
            throw new InputException("error: a resident agent needs all of --name, --domain and --problem");
        }
        return Optional.of(Resident.read(
                name,
                SourceFile.read(TaskOptions.path(domain), limits),
                SourceFile.read(TaskOptions.path(problem), limits),
                limits));
    }

    private static int awaitEndOfInput() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException ended) {
            // As good as the end.
        }
        return ExitStatus.SUCCESS;
    }
}
