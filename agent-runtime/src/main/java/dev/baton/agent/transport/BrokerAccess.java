package dev.baton.agent.transport;

import dev.baton.agent.language.syntax.InputException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
    private static final int MAX_PORT = 65_535;

    /** The certificates that a broker's must lead to, in a PKCS #12 file. */
    public record TrustStore(Path file, String password) {
        @Override
        public String toString() {
            return file.toString();
        }
    }

    public BrokerAccess {
        for (URI broker : parse(url)) {
            if (trust != null && !isTls(broker)) {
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

    List<TransportConfiguration> connectors() {
        return parse(url).stream().map(this::connector).toList();
    }

    private TransportConfiguration connector(URI broker) {
        Map<String, Object> parameters = new HashMap<>();
        parameters.put(TransportConstants.HOST_PROP_NAME, broker.getHost().replaceAll("[\\[\\]]", ""));
        parameters.put(TransportConstants.PORT_PROP_NAME, broker.getPort() < 0 ? DEFAULT_PORT : broker.getPort());
        parameters.put(TransportConstants.NETTY_CONNECT_TIMEOUT, CONNECT_TIMEOUT_MILLIS);
        parameters.put(TransportConstants.SSL_ENABLED_PROP_NAME, isTls(broker));
        if (trust != null) {
            parameters.put(
                    TransportConstants.TRUSTSTORE_PATH_PROP_NAME,
                    trust.file().toAbsolutePath().toString());
            parameters.put(TransportConstants.TRUSTSTORE_PASSWORD_PROP_NAME, trust.password());
        }
        return new TransportConfiguration(NettyConnectorFactory.class.getName(), parameters);
    }

    private static boolean isTls(URI broker) {
        return "tls".equals(broker.getScheme());
    }

    private static List<URI> parse(String url) {
        return Stream.of(url.split(",", -1)).map(BrokerAccess::parseOne).toList();
    }

    private static URI parseOne(String text) {
        try {
            URI broker = new URI(text.strip());
            if ((isTls(broker) || "tcp".equals(broker.getScheme()))
                    && broker.getHost() != null
                    && broker.getPort() <= MAX_PORT
                    && broker.getUserInfo() == null
                    && broker.getQuery() == null
                    && broker.getPath().length() <= 1) {
                return broker;
            }
        } catch (URISyntaxException e) {
            // Refused below.
        }
        // The text is not quoted, since someone may have put a password in it.
        throw new InputException("error: a broker's address is tcp://HOST:PORT or tls://HOST:PORT, and nothing more");
    }
}
