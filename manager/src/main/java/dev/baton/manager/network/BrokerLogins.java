package dev.baton.manager.network;

import dev.baton.agent.transport.BrokerAccess;
import dev.baton.broker.Login;
import dev.baton.broker.Logins;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Gives each kind of party its login to one broker. */
public final class BrokerLogins {
    private final String url;
    private final BrokerAccess.@Nullable TrustStore trust;
    private final UnaryOperator<String> passwordOf;
    private final Supplier<String> poolPassword;
    private final @Nullable String user;

    private BrokerLogins(
            String url,
            BrokerAccess.@Nullable TrustStore trust,
            UnaryOperator<String> passwordOf,
            Supplier<String> poolPassword,
            @Nullable String user) {
        this.url = url;
        this.trust = trust;
        this.passwordOf = passwordOf;
        this.poolPassword = poolPassword;
        this.user = user;
    }

    /** For a broker that has the same data folder, and so the same key. */
    public static BrokerLogins local(Path home, String url) throws IOException {
        Logins logins = Logins.in(home);
        return new BrokerLogins(url, null, user -> logins.of(user).password(), logins::poolPassword, null);
    }

    /**
     * For a party that has been handed its password.
     *
     * @param user null for the one that Baton's own broker gives that party
     */
    public static BrokerLogins withPassword(String url, @Nullable String user, String password) {
        return new BrokerLogins(url, null, anyone -> password, () -> password, user);
    }

    public BrokerLogins trusting(BrokerAccess.TrustStore store) {
        return new BrokerLogins(url, store, passwordOf, poolPassword, user);
    }

    public BrokerAccess forManager() {
        return as(Logins.MANAGER);
    }

    public BrokerAccess forClient() {
        return as(Logins.CLIENT);
    }

    public BrokerAccess forAgent(String name) {
        return as(Logins.agentUser(name));
    }

    /** Each call makes a new member of the pool, unless a user was given. */
    public BrokerAccess forPoolAgent() {
        if (user != null) {
            return as(user);
        }
        Login login = Logins.joinPool(poolPassword.get());
        return new BrokerAccess(url, login.user(), login.password(), trust);
    }

    private BrokerAccess as(String usual) {
        String name = user == null ? usual : user;
        return new BrokerAccess(url, name, passwordOf.apply(name), trust);
    }
}
