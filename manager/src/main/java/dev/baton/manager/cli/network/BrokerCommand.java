package dev.baton.manager.cli.network;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.transport.BrokerAccess;
import dev.baton.broker.BrokerRole;
import dev.baton.broker.BrokerSettings;
import dev.baton.broker.StandaloneBroker;
import dev.baton.manager.cli.common.HomeOption;
import dev.baton.manager.cli.common.Invocation;
import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.ListenOptions;
import dev.baton.manager.cli.common.Logs;
import dev.baton.manager.cli.common.OptionValues;
import dev.baton.manager.cli.common.Port;
import dev.baton.manager.cli.common.Secrets;
import dev.baton.manager.cli.common.Shutdown;
import dev.baton.manager.plan.Ending;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "broker",
        description = "Runs the message broker of a network, until Ctrl-C.",
        footer = {
            "  baton broker",
            "  baton broker --backup --port 61617",
            "  baton broker --bind 0.0.0.0 --key-store broker.p12"
        })
public final class BrokerCommand implements Job {
    @Option(
            names = {"--port", "--broker-port"},
            paramLabel = "PORT",
            converter = Port.class,
            defaultValue = "${env:BATON_BROKER_PORT:-" + BrokerAccess.DEFAULT_PORT + "}",
            description = "Where to listen; 0 for any free port (BATON_BROKER_PORT; " + BrokerAccess.DEFAULT_PORT
                    + " by default).")
    int port;

    @Option(
            names = "--key-store",
            paramLabel = "FILE",
            defaultValue = "${env:BATON_KEY_STORE}",
            description = "Turns on TLS, with the key and certificate in this PKCS #12 file (BATON_KEY_STORE). Its"
                    + " password is in BATON_KEY_STORE_PASSWORD.")
    @Nullable
    Path keyStore;

    @Option(
            names = "--max-message-size",
            paramLabel = "SIZE",
            converter = OptionValues.Bytes.class,
            defaultValue = "${env:BATON_MAX_MESSAGE_SIZE:-" + BrokerSettings.DEFAULT_MAX_MESSAGE_BYTES + "}",
            description = "Refuses larger messages, and so larger tasks (BATON_MAX_MESSAGE_SIZE; 64M by default).")
    long maxMessageBytes;

    @Option(
            names = "--primary",
            description =
                    "Runs as the primary of a pair. The two brokers share the data folder, and one listens at a time.")
    boolean primary;

    @Option(names = "--backup", description = "Runs as the backup of a pair, which takes over when the primary ends.")
    boolean backup;

    @Mixin
    HomeOption home = new HomeOption();

    @Mixin
    ListenOptions.BesideBroker listen = new ListenOptions.BesideBroker();

    @Override
    public int run(Invocation invocation) {
        Logs.enable();
        // Refused logins and full disks.
        Logs.show("org.apache.activemq.artemis.core.server", "warn");
        BrokerSettings settings = new BrokerSettings(home.path(), listen.bind, port, maxMessageBytes, tls());
        BrokerRole role = role();
        try (ListenOptions http = listen.open();
                StandaloneBroker broker = StandaloneBroker.standBy(settings, role);
                Shutdown shutdown = Shutdown.serving(broker)) {
            Thread waiting = Thread.currentThread();
            broker.onFailure(waiting::interrupt);
            http.serve(monitor -> monitor.watch(broker));
            if (role != BrokerRole.ALONE) {
                invocation.terminal().result("Broker standing by, for as long as the other of the pair is active\n");
            }
            broker.awaitListening();
            invocation.terminal().result("Broker listening on " + broker.url() + "\n");
            shutdown.await();
            return invocation
                    .terminal()
                    .stopped(Ending.Kind.BROKER_FAILED, "the broker cannot write to its data folder");
        } catch (IOException e) {
            return invocation.terminal().stopped(Ending.Kind.BROKER_FAILED, HomeOption.explain(e));
        }
    }

    private BrokerRole role() {
        if (primary && backup) {
            throw new InputException("error: a broker is --primary or --backup, not both");
        }
        return primary ? BrokerRole.PRIMARY : backup ? BrokerRole.BACKUP : BrokerRole.ALONE;
    }

    private BrokerSettings.@Nullable Tls tls() {
        return keyStore == null
                ? null
                : new BrokerSettings.Tls(keyStore, Secrets.ofStore(keyStore, "BATON_KEY_STORE_PASSWORD", true));
    }
}
