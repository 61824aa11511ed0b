package dev.baton.manager.cli.network;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.manager.cli.common.HomeOption;
import dev.baton.manager.cli.common.ListenOptions;
import dev.baton.manager.cli.common.OptionValues;
import dev.baton.manager.cli.common.Port;
import dev.baton.manager.console.Console;
import dev.baton.manager.network.NetworkException;
import dev.baton.manager.network.monitoring.ProcessMonitor;
import dev.baton.manager.network.pool.Manager;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The web server of a command that runs a manager. It always has one, for the console. */
final class ConsoleOptions extends ListenOptions {
    private static final int USUAL_PORT = 8080;

    @Option(
            names = "--max-upload-size",
            paramLabel = "SIZE",
            converter = OptionValues.Bytes.class,
            defaultValue = "${env:BATON_MAX_UPLOAD_SIZE:-32M}",
            description = "The largest task or trace that the console takes (BATON_MAX_UPLOAD_SIZE; 32M by default).")
    long mostUploadBytes;

    private @Nullable Console console;

    @Option(
            names = {"--port", "--http-port"},
            paramLabel = "PORT",
            converter = Port.class,
            defaultValue = PORT_DEFAULT,
            description =
                    "Serves the console, /health and /metrics here; 0 for any free port (BATON_HTTP_PORT; by default "
                            + USUAL_PORT + ", or any if that is taken).")
    void setPort(@Nullable Integer value) {
        port = value;
    }

    @Override
    public ConsoleOptions open() {
        if (port == null) {
            try {
                port = USUAL_PORT;
                super.open();
                return this;
            } catch (NetworkException taken) {
                port = 0;
            }
        }
        super.open();
        return this;
    }

    /** Serves what a standby has, until the console takes its place. Returns the address. */
    String serveStandby() {
        return serve(ProcessMonitor::watchStandby, Console::addStandbyTo);
    }

    /** Returns the line that gives the user the link. */
    String serve(UnaryOperator<ProcessMonitor> parts, Manager manager, Path home) {
        try {
            Console served = Console.of(manager, home, mostUploadBytes);
            console = served;
            return "The console is at " + served.link(serve(parts, served::addTo)) + "\n";
        } catch (IOException e) {
            throw new InputException("error: cannot use the data folder " + home + ": " + HomeOption.explain(e));
        }
    }

    @Override
    public void close() {
        super.close();
        if (console != null) {
            console.close();
        }
    }
}
