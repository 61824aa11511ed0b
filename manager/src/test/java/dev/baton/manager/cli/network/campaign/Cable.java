package dev.baton.manager.cli.network.campaign;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A TCP connection to the broker, on loopback, that can be cut. While it is cut nothing passes, and neither end is told. */
final class Cable implements AutoCloseable {
    private final ServerSocket entrance = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final int brokerPort;
    private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
    private boolean cut;

    Cable(int brokerPort) throws IOException {
        this.brokerPort = brokerPort;
        daemon(this::acceptAll);
    }

    String url() {
        return "tcp://127.0.0.1:" + entrance.getLocalPort();
    }

    synchronized void cut() {
        cut = true;
    }

    /** What was held up arrives late, or else the connections are {@code lost} with it. */
    synchronized void mend(boolean lost) {
        if (lost) {
            sockets.forEach(this::drop);
        }
        cut = false;
        notifyAll();
    }

    @Override
    public void close() throws IOException {
        entrance.close();
        mend(/* lost= */ true);
    }

    private void acceptAll() {
        while (!entrance.isClosed()) {
            try {
                Socket near = entrance.accept();
                daemon(() -> connect(near));
            } catch (IOException closed) {
                return;
            }
        }
    }

    private void connect(Socket near) {
        sockets.add(near);
        try {
            awaitWhole();
            Socket far = new Socket(InetAddress.getLoopbackAddress(), brokerPort);
            sockets.add(far);
            daemon(() -> carry(far, near));
            carry(near, far);
        } catch (IOException | InterruptedException brokerIsDown) {
            drop(near);
        }
    }

    private void carry(Socket from, Socket to) {
        byte[] buffer = new byte[1 << 16];
        try {
            to.setTcpNoDelay(true);
            for (int length = 0; length >= 0; ) {
                to.getOutputStream().write(buffer, 0, length);
                length = from.getInputStream().read(buffer);
                awaitWhole();
            }
        } catch (IOException | InterruptedException ended) {
            // Either end has gone, which the other learns below.
        }
        drop(from);
        drop(to);
    }

    private synchronized void awaitWhole() throws InterruptedException {
        while (cut) {
            wait();
        }
    }

    private void drop(Socket socket) {
        sockets.remove(socket);
        try {
            socket.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void daemon(Runnable work) {
        Thread thread = new Thread(work, "cable");
        thread.setDaemon(true);
        thread.start();
    }
}
