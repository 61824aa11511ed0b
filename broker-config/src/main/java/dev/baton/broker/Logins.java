package dev.baton.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * The logins of one network. Each password is a keyed hash of its user's name, so the broker keeps no list, and an
 * agent can be added while it runs. Whoever holds the key can be anyone.
 *
 * <p>Pool agents are started alike, with one password between them, and yet must not be able to pose as one another.
 * So each draws a secret, adds it to that password, and takes the secret's hash as its name.
 */
public final class Logins {
    public static final String MANAGER = "baton-manager";
    public static final String CLIENT = "baton-client";

    private static final String POOL = "pool-";
    private static final String AGENT = "agent-";
    private static final String AGENT_IN_HEX = "agentx-";
    private static final Pattern PLAIN = Pattern.compile("[a-z0-9-]+");
    private static final int POOL_NAME_DIGITS = 20;

    private final String key;

    private Logins(String key) {
        this.key = key;
    }

    /** Reads the key under a data folder. The first process to look for it makes it. */
    public static Logins in(Path home) throws IOException {
        return new Logins(SecretFiles.readOrCreate(home.resolve("logins").resolve("key")));
    }

    /** The user of the agent with this name: one plain word, whatever the name holds. */
    public static String agentUser(String name) {
        String folded = name.toLowerCase(Locale.ROOT);
        return PLAIN.matcher(folded).matches()
                ? AGENT + folded
                : AGENT_IN_HEX + HexFormat.of().formatHex(folded.getBytes(UTF_8));
    }

    /** Whether {@link #agentUser} gives such users. They stay out of the pool, whose agents see others' files. */
    public static boolean isResident(String user) {
        return user.startsWith(AGENT) || user.startsWith(AGENT_IN_HEX);
    }

    /** A new identity in the pool. */
    public static Login joinPool(String poolPassword) {
        String secret = SecretFiles.random();
        return new Login(poolUser(secret), poolPassword + ":" + secret);
    }

    public Login of(String user) {
        return new Login(user, hash(key, user));
    }

    /** What {@link #joinPool} needs. It is no login by itself. */
    public String poolPassword() {
        return hash(key, POOL);
    }

    /** Writes the passwords that others are started with, each in a folder that can be shared alone. */
    void publish(Path home) throws IOException {
        Path folder = home.resolve("logins");
        SecretFiles.write(folder.resolve("manager/password"), of(MANAGER).password());
        SecretFiles.write(folder.resolve("client/password"), of(CLIENT).password());
        SecretFiles.write(folder.resolve("pool/password"), poolPassword());
    }

    boolean accepts(String user, String password) {
        if (user.startsWith(POOL)) {
            String secret = password.substring(password.indexOf(':') + 1);
            return same(password, poolPassword() + ":" + secret) && user.equals(poolUser(secret));
        }
        return (user.equals(MANAGER) || user.equals(CLIENT) || isAgent(user)) && same(password, of(user).password());
    }

    static boolean isAgent(String user) {
        return PLAIN.matcher(user).matches() && (user.startsWith(POOL) || isResident(user));
    }

    private static String poolUser(String secret) {
        return POOL + hash(POOL, secret).substring(0, POOL_NAME_DIGITS);
    }

    private static boolean same(String given, String expected) {
        return MessageDigest.isEqual(given.getBytes(UTF_8), expected.getBytes(UTF_8));
    }

    private static String hash(String key, String text) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key.getBytes(UTF_8), mac.getAlgorithm()));
            return HexFormat.of().formatHex(mac.doFinal(text.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JVM has HmacSHA256", e);
        }
    }
}
