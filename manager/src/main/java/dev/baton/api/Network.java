package dev.baton.api;

import static java.util.Objects.requireNonNull;

import dev.baton.agent.transport.BrokerAccess;
import dev.baton.broker.Logins;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** How to reach a running network. Nothing connects before a run starts. */
public final class Network {
    final BrokerAccess access;

    private Network(String url, String user, String password, BrokerAccess.@Nullable TrustStore trust) {
        access = InvalidInputException.translating(() -> new BrokerAccess(url, user, password, trust));
    }

    /**
     * The network at an address.
     *
     * @param url {@code tcp://HOST:PORT} or {@code tls://HOST:PORT}
     * @param password what Baton's broker has written to {@code logins/client/password} in its data folder; white
     *     space around it is dropped
     * @throws InvalidInputException if the address has another form
     */
    public static Network at(String url, String password) {
        return new Network(url, Logins.CLIENT, password.strip(), null);
    }

    /**
     * The same under another login, for an Artemis of your own.
     *
     * @throws InvalidInputException unless the name holds only letters, digits and hyphens
     */
    public Network withUser(String user) {
        return new Network(access.url(), user, access.password(), access.trust());
    }

    /**
     * The same, trusting the certificates in a PKCS #12 file instead of the JVM's authorities.
     *
     * @throws InvalidInputException if the address is not {@code tls://}
     */
    public Network withTrustStore(Path file, String password) {
        BrokerAccess.TrustStore trust = new BrokerAccess.TrustStore(requireNonNull(file), requireNonNull(password));
        return new Network(access.url(), access.user(), access.password(), trust);
    }

    /** {@return the address and the user, and no password} */
    @Override
    public String toString() {
        return access.toString();
    }
}
