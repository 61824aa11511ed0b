package dev.baton.manager.cli.network;

import dev.baton.agent.transport.BrokerAccess;
import dev.baton.agent.transport.CloseStack;
import dev.baton.manager.cli.common.BrokerOptions;
import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.Logs;
import dev.baton.manager.cli.common.Shutdown;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.network.pool.Manager;
import dev.baton.manager.plan.Ending;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "manager",
        description =
                "Runs a network's manager, which queues tasks, gives their roles to agents and serves the web console.",
        footer = "  baton manager --broker tcp://127.0.0.1:61616")
public final class ManagerCommand implements Job {
    @Option(
            names = "--standby",
            defaultValue = "${env:BATON_STANDBY:-false}",
            description = "Waits while another manager has the same data folder, and takes over when that one ends"
                    + " (BATON_STANDBY=true).")
    boolean standby;

    @Mixin
    ManagerOptions options = new ManagerOptions();

    @Mixin
    BrokerOptions broker = new BrokerOptions();

    @Mixin
    ConsoleOptions listen = new ConsoleOptions();

    @Override
    public int run(Invocation invocation) {
        Logs.enable();
        try (ConsoleOptions http = listen.open()) {
            return serve(http, invocation.terminal());
        } catch (InterruptedException stopped) {
            return ExitStatus.SUCCESS;
        }
    }

    private int serve(ConsoleOptions http, Terminal terminal) throws InterruptedException {
        CloseStack opened = new CloseStack();
        Shutdown shutdown = Shutdown.serving(opened);
        try (shutdown) {
            Manager manager = opened.keep(start(http, terminal));
            terminal.result(http.serve(monitor -> monitor.watch(manager), manager, broker.home()));
            return terminal.stopped(Ending.Kind.BROKER_FAILED, manager.awaitRefusal());
        }
    }

    private Manager start(ConsoleOptions http, Terminal terminal) throws InterruptedException {
        BrokerAccess access = broker.forManager();
        if (!standby) {
            return new Manager(broker.home(), access, options.settings());
        }
        terminal.result("Standing by at " + http.serveStandby() + "\n");
        return Manager.takeOver(broker.home(), access, options.settings());
    }
}
