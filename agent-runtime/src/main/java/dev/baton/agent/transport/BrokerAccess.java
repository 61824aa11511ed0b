package dev.baton.agent.transport;

import dev.baton.agent.language.syntax.InputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.activemq.artemis.api.core.TransportConfiguration;
import org.apache.activemq.artemis.core.remoting.impl.netty.NettyConnectorFactory;
import org.apache.activemq.artemis.core.remoting.impl.netty.TransportConstants;
import org.jspecify.annotations.Nullable;

/**
 * Where a broker in another process is, and who this process is to it.
 *
 * @param url {@code tcp://HOST:PORT} or {@code tls://HOST:PORT}, or those of a broker and its backups with commas between
 * @param user a plain word, because it is also part of addresses, roles and selectors
 * @param trust null to trust the authorities that the JVM does
 */
public record BrokerAccess(
        String url, String user, String password, @Nullable TrustStore trust) {
    public static final int DEFAULT_PORT = 61616;

    static final Pattern USER = Pattern.compile("[A-Za-z0-9-]+");

    private static final int CONNECT_TIMEOUT_MILLIS = 5_000;

    /** The certificates that a broker's must lead to, in a PKCS #12 file. */
    public record TrustStore(Path file, String password) {
        @Override
        public String toString() {
            return file.toString();
        }
    }

    public BrokerAccess {
        for (BrokerAddress broker : BrokerAddress.parseList(url)) {
            if (trust != null && !broker.tls()) {
                throw new InputException(
                        "error: a trust store is given, but " + broker + " is not encrypted; write tls:// for tcp://");
            }
        }
        if (!USER.matcher(user).matches()) {
            throw new InputException("error: the user `" + user + "` may hold only letters, digits and hyphens");
        }
    }

    /** Leaves out the password, which must reach no log. */
    @Override
    public String toString() {
        return url + " as " + user;
    }

    /** The same login at each broker of the list. */
    List<BrokerAccess> each() {
        return BrokerAddress.parseList(url).stream()
                .map(broker -> new BrokerAccess(broker.toString(), user, password, trust))
                .toList();
    }

    TransportConfiguration connector() {
        List<BrokerAddress> brokers = BrokerAddress.parseList(url);
        if (brokers.size() > 1) {
            throw new IllegalStateException("BrokerChoice must first pick one of " + url);
        }
        BrokerAddress broker = brokers.get(0);
        Map<String, Object> parameters = new HashMap<>();
        parameters.put(TransportConstants.HOST_PROP_NAME, broker.host());
        parameters.put(TransportConstants.PORT_PROP_NAME, broker.port());
        parameters.put(TransportConstants.NETTY_CONNECT_TIMEOUT, CONNECT_TIMEOUT_MILLIS);
        parameters.put(TransportConstants.SSL_ENABLED_PROP_NAME, broker.tls());
        if (trust != null) {
            parameters.put(
                    TransportConstants.TRUSTSTORE_PATH_PROP_NAME,
                    trust.file().toAbsolutePath().toString());
            parameters.put(TransportConstants.TRUSTSTORE_PASSWORD_PROP_NAME, trust.password());
        }
        return new TransportConfiguration(NettyConnectorFactory.class.getName(), parameters);
    }
}
