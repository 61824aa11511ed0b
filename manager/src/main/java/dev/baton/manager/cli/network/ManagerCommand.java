package dev.baton.manager.cli.network;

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
            Manager manager = new Manager(broker.home(), broker.forManager(), options.settings());
            try (Shutdown shutdown = Shutdown.serving(manager)) {
                invocation.terminal().result(http.serve(monitor -> monitor.watch(manager), manager, broker.home()));
                return shutdown.await();
            }
        }
    }
}
