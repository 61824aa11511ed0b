package dev.baton.manager.cli.common;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.transport.BrokerAccess;
import dev.baton.broker.BrokerSettings;
import dev.baton.broker.Logins;
import dev.baton.manager.network.BrokerLogins;
import dev.baton.manager.network.processes.AddressFile;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a command reaches a running broker. Given no password, it works one out from the key in the data folder. */
public final class BrokerOptions {
    private static final String DEFAULT_URL = "tcp://" + BrokerSettings.LOOPBACK + ":" + BrokerAccess.DEFAULT_PORT;

    @Option(
            names = "--broker",
            paramLabel = "URL",
            description = "tcp://HOST:PORT or tls://HOST:PORT, or several with commas between (BATON_BROKER; "
                    + DEFAULT_URL + " by default).")
    @Nullable
    String url;

    @Option(
            names = "--password-file",
            paramLabel = "FILE",
            defaultValue = "${env:BATON_PASSWORD_FILE}",
            description = "Holds the password for the broker (BATON_PASSWORD_FILE, or BATON_PASSWORD for the password"
                    + " itself). Not needed where the broker has the same data folder.")
    @Nullable
    Path passwordFile;

    @Option(
            names = "--user",
            paramLabel = "NAME",
            defaultValue = "${env:BATON_USER}",
            description = "The user, on an Artemis of your own (BATON_USER).")
    @Nullable
    String user;

    @Option(
            names = "--trust-store",
            paramLabel = "FILE",
            defaultValue = "${env:BATON_TRUST_STORE}",
            description = "A PKCS #12 file with the broker's certificate (BATON_TRUST_STORE). Its password is in"
                    + " BATON_TRUST_STORE_PASSWORD.")
    @Nullable
    Path trustStore;

    @Mixin
    HomeOption home = new HomeOption();

    /** Whether the command line names a broker. The environment alone does not send a task elsewhere. */
    public boolean isGiven() {
        return url != null;
    }

    public Path home() {
        return home.path();
    }

    public BrokerAccess forManager() {
        return access().forManager();
    }

    public BrokerAccess forClient() {
        return access().forClient();
    }

    public BrokerAccess forAgent(String name) {
        return access().forAgent(name);
    }

    public BrokerAccess forPoolAgent() {
        if (user != null && Logins.isResident(user)) {
            throw new InputException("error: the user `" + user + "` is a resident agent's, and cannot join the pool;"
                    + " give that agent's --name, --domain and --problem");
        }
        return access().forPoolAgent();
    }

    private BrokerLogins access() {
        BrokerLogins access = login();
        return trustStore == null
                ? access
                : access.trusting(new BrokerAccess.TrustStore(
                        trustStore, Secrets.ofStore(trustStore, "BATON_TRUST_STORE_PASSWORD", false)));
    }

    private BrokerLogins login() {
        String password =
                passwordFile == null ? Secrets.fromEnvironment("BATON_PASSWORD") : Secrets.fromFile(passwordFile);
        if (!password.isEmpty()) {
            return BrokerLogins.withPassword(url(), user, password);
        }
        if (user != null) {
            throw new InputException("error: --user needs a password, from --password-file or BATON_PASSWORD");
        }
        try {
            return BrokerLogins.local(home(), url());
        } catch (IOException e) {
            throw home.unusable(e);
        }
    }

    private String url() {
        String inherited = System.getenv("BATON_BROKER");
        return url != null
                ? url
                : inherited == null || inherited.isEmpty()
                        ? new AddressFile(home()).read().orElse(DEFAULT_URL)
                        : inherited;
    }
}
