package dev.baton.manager.cli.network;

import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.agent.transport.BrokerAccess;
import dev.baton.agent.transport.CloseStack;
import picocli.CommandLine.Option;
import dev.baton.manager.cli.common.BrokerOptions;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.Logs;
import dev.baton.manager.cli.common.Shutdown;
import dev.baton.manager.network.pool.Manager;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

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
        CloseStack opened = new CloseStack();
        try (ConsoleOptions http = listen.open();
                Shutdown shutdown = Shutdown.serving(opened)) {
            Manager manager = opened.keep(start(http, invocation.terminal()));
            invocation.terminal().result(http.serve(monitor -> monitor.watch(manager), manager, broker.home()));
            return shutdown.await();
        } catch (InterruptedException stopped) {
            return ExitStatus.SUCCESS;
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
