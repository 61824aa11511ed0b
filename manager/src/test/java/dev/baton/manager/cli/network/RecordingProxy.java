package dev.baton.manager.cli.network;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.baton.manager.cli.Await;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;

/**
 * Stands between clients and a broker on loopback, and keeps every byte that the clients send. It can also
 * break one connection, or hold up all as a cut cable does.
 */
final class RecordingProxy implements AutoCloseable {
    private final InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    private final ServerSocket server = new ServerSocket(0, 0, loopback);
    private final List<ByteArrayOutputStream> sent = new CopyOnWriteArrayList<>();
    private final List<Socket> clients = new CopyOnWriteArrayList<>();
    private volatile boolean cut;

    RecordingProxy(String brokerUrl) throws IOException {
        int port = URI.create(brokerUrl).getPort();
        inBackground(() -> {
            while (true) {
                Socket client = server.accept();
                Socket broker = new Socket(loopback, port);
                ByteArrayOutputStream bytes = new ByteArrayOutputStream();
                sent.add(bytes);
                clients.add(client);
                inBackground(() -> copy(client, broker, bytes));
                inBackground(() -> copy(broker, client, OutputStream.nullOutputStream()));
            }
        });
    }

    String url() {
        return "tcp://127.0.0.1:" + server.getLocalPort();
    }

    /** The connections that are open, oldest first. Closing one breaks it for both sides. */
    List<Socket> connections() {
        return clients.stream().filter(client -> !client.isClosed()).toList();
    }

    /** While it is cut nothing passes, not even the news that a side has hung up. */
    void setCut(boolean isCut) {
        cut = isCut;
    }

    /** In lower case, and without the zero bytes that UTF-16 would put between letters. */
    String text() {
        return sent.stream()
                .map(bytes -> bytes.toString(ISO_8859_1))
                .collect(Collectors.joining())
                .replace("\0", "")
                .toLowerCase(Locale.ROOT);
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    private int copy(Socket from, Socket to, OutputStream record) throws IOException {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            byte[] buffer = new byte[8192];
            int length;
            while ((length = read(from, buffer)) >= 0) {
                record.write(buffer, 0, length);
                to.getOutputStream().write(buffer, 0, length);
            }
            return length;
        }
    }

    private int read(Socket from, byte[] buffer) throws IOException {
        try {
            return from.getInputStream().read(buffer);
        } finally {
            Await.until("the cut is mended", () -> !cut);
        }
    }

    /** The work ends when its socket is closed. */
    private static void inBackground(Callable<?> work) {
        Thread thread = new Thread(new FutureTask<>(work));
        thread.setDaemon(true);
        thread.start();
    }
}
