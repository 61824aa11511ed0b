package dev.baton.manager.cli.network;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.transport.BrokerAccess;
import dev.baton.broker.BrokerSettings;
import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.common.HomeOption;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.ListenOptions;
import dev.baton.manager.cli.common.Logs;
import dev.baton.manager.cli.common.Port;
import dev.baton.manager.cli.common.Shutdown;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.network.processes.OneMachine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "up",
        description = "Runs a broker, a manager with its web console, and agents on this machine, until Ctrl-C.",
        footer = "  baton up --agents 4")
public final class UpCommand implements Job {
    private static final int MOST_AGENTS = 256;

    @Option(
            names = "--agents",
            paramLabel = "N",
            defaultValue = "${env:BATON_AGENTS:-3}",
            description = "How many pool agents, each a process (BATON_AGENTS; 3 by default).")
    int agents;

    @Option(
            names = "--broker-port",
            paramLabel = "PORT",
            defaultValue = "${env:BATON_BROKER_PORT:-" + BrokerAccess.DEFAULT_PORT + "}",
            converter = Port.class,
            description =
                    "The broker's port; 0 for any (BATON_BROKER_PORT; " + BrokerAccess.DEFAULT_PORT + " by default).")
    int brokerPort;

    @Mixin
    ManagerOptions options = new ManagerOptions();

    @Mixin
    HomeOption home = new HomeOption();

    @Mixin
    ConsoleOptions listen = new ConsoleOptions();

    @Override
    public int run(Invocation invocation) {
        if (agents < 0 || agents > MOST_AGENTS) {
            throw new InputException("error: --agents takes a number from 0 to " + MOST_AGENTS);
        }
        Logs.enable();
        try (ListenOptions http = listen.open()) {
            BrokerSettings broker = new BrokerSettings(
                    home.path(), http.bind, brokerPort, BrokerSettings.DEFAULT_MAX_MESSAGE_BYTES, null);
            return serve(new OneMachine(invocation.mainClass(), broker, options.settings()), invocation);
        }
    }

    private int serve(OneMachine network, Invocation invocation) {
        Terminal terminal = invocation.terminal();
        try (Shutdown shutdown = Shutdown.serving(network)) {
            network.addAgents(agents);
            network.awaitReady();
            String link = listen.serve(
                    monitor -> monitor.watch(network.broker()).watch(network.manager()),
                    network.manager(),
                    home.path());
            String url = network.broker().url();
            terminal.result("Baton is up at " + url + "\n" + link);
            terminal.notice(
                    "Open that link, or hand it a task with `baton solve TASK --broker " + url + "`. Ctrl-C stops it.");
            return shutdown.await();
        } catch (InterruptedException stopped) {
            return ExitStatus.SUCCESS;
        }
    }
}
