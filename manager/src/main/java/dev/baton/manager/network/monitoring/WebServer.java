package dev.baton.manager.network.monitoring;

import dev.baton.manager.network.NetworkException;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardSocketOptions;
import java.net.UnknownHostException;
import java.nio.channels.ServerSocketChannel;
import java.util.function.Consumer;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/** A process's one web server. */
public final class WebServer implements AutoCloseable {
    /** The console lets its API take 96 of them. */
    private static final int MOST_THREADS = 128;

    private static final int LEAST_THREADS = 4;

    private final String url;
    private ServerSocketChannel channel;
    private @Nullable Javalin server;

    /** Takes the port at once, so that a process that cannot have it stops before it has started anything. */
    public WebServer(String bind, int port) throws IOException {
        InetSocketAddress address = new InetSocketAddress(bind, port);
        if (address.isUnresolved()) {
            throw new UnknownHostException("there is no such address");
        }
        channel = bind(address);
        String host = address.getAddress().isAnyLocalAddress() ? "127.0.0.1" : bind;
        url = "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":"
                + channel.socket().getLocalPort();
    }

    /** Starts to answer, with the routes that {@code site} adds. They replace those of an earlier call. */
    public void serve(Consumer<JavalinConfig> site) {
        if (server != null) {
            reopen();
        }
        QueuedThreadPool threads = new QueuedThreadPool(MOST_THREADS, LEAST_THREADS);
        threads.setName("baton-http");
        threads.setDaemon(true);
        server = Javalin.start(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.startup.startupWatcherEnabled = false;
            config.http.prefer405over404 = true;
            config.jetty.threadPool = threads;
            config.jetty.addConnector(this::connector);
            site.accept(config);
        });
    }

    /** Where a browser on this machine finds it. */
    public String url() {
        return url;
    }

    @Override
    public void close() {
        ServerSocketChannel open = channel;
        try (open) {
            if (server != null) {
                server.stop();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Javalin's routes are fixed once it runs, and it closes the port when it stops. */
    private void reopen() {
        try {
            SocketAddress address = channel.getLocalAddress();
            close();
            channel = bind(address);
        } catch (IOException e) {
            throw new NetworkException("cannot listen at " + url + " again: " + e.getMessage());
        }
    }

    private static ServerSocketChannel bind(SocketAddress address) throws IOException {
        ServerSocketChannel channel = ServerSocketChannel.open();
        try {
            return channel.setOption(StandardSocketOptions.SO_REUSEADDR, true).bind(address);
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    private Connector connector(Server jetty, HttpConfiguration http) {
        http.setSendServerVersion(false);
        ServerConnector connector = new ServerConnector(jetty, 1, 1, new HttpConnectionFactory(http));
        try {
            connector.open(channel);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return connector;
    }
}
