package dev.baton.broker;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a standalone broker adds to {@code broker.xml}.
 *
 * @param home the data folder, which holds the logins too
 * @param port 0 for any that is free
 * @param tls null for plain TCP
 */
public record BrokerSettings(
        Path home,
        String bind,
        int port,
        long maxMessageBytes,
        @Nullable Tls tls) {
    public static final String LOOPBACK = "127.0.0.1";
    public static final long DEFAULT_MAX_MESSAGE_BYTES = 64L << 20;

    /** The broker's key and certificate, in a PKCS #12 file. */
    public record Tls(Path keyStore, String password) {
        @Override
        public String toString() {
            return keyStore.toString();
        }
    }

    public static BrokerSettings loopback(Path home, int port) {
        return new BrokerSettings(home, LOOPBACK, port, DEFAULT_MAX_MESSAGE_BYTES, null);
    }

    /** Whether passwords and messages may leave this machine in the clear. */
    boolean isExposed() throws UnknownHostException {
        return tls == null && !InetAddress.getByName(bind).isLoopbackAddress();
    }
}
