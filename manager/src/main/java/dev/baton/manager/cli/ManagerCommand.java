package dev.baton.manager.cli;

import dev.baton.manager.pool.Manager;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "manager",
        description =
                "Runs a network's manager, which queues tasks, gives their roles to agents and serves the web console.",
        footer = "  baton manager --broker tcp://127.0.0.1:61616")
final class ManagerCommand implements Baton.Job {
    @Mixin
    ManagerOptions options = new ManagerOptions();

    @Mixin
    BrokerOptions broker = new BrokerOptions();

    @Mixin
    ConsoleOptions listen = new ConsoleOptions();

    @Override
    public int run(Baton baton) {
        Logs.enable();
        try (ConsoleOptions http = listen.open()) {
            Manager manager = new Manager(broker.home(), broker.forManager(), options.settings());
            try (Shutdown shutdown = Shutdown.serving(manager)) {
                baton.terminal().result(http.serve(vitals -> vitals.watch(manager), manager, broker.home()));
                return shutdown.await();
            }
        }
    }
}
