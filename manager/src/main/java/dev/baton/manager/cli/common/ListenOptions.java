package dev.baton.manager.cli.common;

import dev.baton.broker.BrokerSettings;
import dev.baton.manager.network.NetworkException;
import dev.baton.manager.network.monitoring.MonitorRoutes;
import dev.baton.manager.network.monitoring.ProcessMonitor;
import dev.baton.manager.network.monitoring.WebServer;
import io.javalin.config.JavalinConfig;
import java.io.IOException;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Option;

/** Where a long-running command listens, and its web server, if it has one. */
public abstract class ListenOptions implements AutoCloseable {
    public static final String PORT_DEFAULT = "${env:BATON_HTTP_PORT}";
    private static final String PORT_HELP =
            "Serves /health and /metrics here; 0 for any free port (BATON_HTTP_PORT; off by default).";

    /** For an agent, whose only port is that of HTTP. */
    public static final class Plain extends ListenOptions {
        @Option(
                names = {"--port", "--http-port"},
                paramLabel = "PORT",
                converter = Port.class,
                defaultValue = PORT_DEFAULT,
                description = PORT_HELP)
        void setPort(@Nullable Integer value) {
            port = value;
        }
    }

    /** For the broker, whose {@code --port} is its own. */
    public static final class BesideBroker extends ListenOptions {
        @Option(
                names = "--http-port",
                paramLabel = "PORT",
                converter = Port.class,
                defaultValue = PORT_DEFAULT,
                description = PORT_HELP)
        void setPort(@Nullable Integer value) {
            port = value;
        }
    }

    @Option(
            names = "--bind",
            paramLabel = "ADDRESS",
            defaultValue = "${env:BATON_BIND:-" + BrokerSettings.LOOPBACK + "}",
            description = "The address to listen on (BATON_BIND; this machine alone by default).")
    public String bind = BrokerSettings.LOOPBACK;

    @Nullable
    public Integer port;

    private @Nullable WebServer endpoint;

    /** Takes the port, until this is closed. */
    public ListenOptions open() {
        endpoint = port == null ? null : listen(bind, port);
        return this;
    }

    public static WebServer listen(String bind, int port) {
        try {
            return new WebServer(bind, port);
        } catch (IOException e) {
            throw new NetworkException("cannot listen on " + bind + ":" + port + ": " + e.getMessage());
        }
    }

    /** Without an endpoint, neither Javalin nor Micrometer is even loaded. */
    public void serve(UnaryOperator<ProcessMonitor> parts) {
        if (endpoint != null) {
            serve(parts, site -> {});
        }
    }

    /** Serves further routes too, and returns the address. */
    protected String serve(UnaryOperator<ProcessMonitor> parts, Consumer<JavalinConfig> routes) {
        WebServer open = Objects.requireNonNull(endpoint);
        open.serve(routes.andThen(new MonitorRoutes(parts.apply(new ProcessMonitor()))::addTo));
        LoggerFactory.getLogger(WebServer.class).info("Health and metrics are at {}", open.url());
        return open.url();
    }

    @Override
    public void close() {
        if (endpoint != null) {
            endpoint.close();
        }
    }
}
