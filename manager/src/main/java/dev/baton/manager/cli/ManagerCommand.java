package dev.baton.manager.cli;

import dev.baton.manager.pool.Manager;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "manager",
        description = "Runs a network's manager, which queues tasks and gives their roles to agents.",
        footer = "  baton manager --broker tcp://127.0.0.1:61616")
final class ManagerCommand implements Baton.Job {
    @Mixin
    ManagerOptions options = new ManagerOptions();

    @Mixin
    BrokerOptions broker = new BrokerOptions();

    @Mixin
    ListenOptions.Plain listen = new ListenOptions.Plain();

    @Override
    public int run(Baton baton) {
        Logs.enable();
        try (ListenOptions http = listen.open()) {
            Manager manager = new Manager(broker.home(), broker.forManager(), options.settings());
            http.serve(vitals -> vitals.watch(manager));
            return Shutdown.runUntilStopped(manager);
        }
    }
}
