package dev.baton.manager.cli.common;

import dev.baton.agent.language.syntax.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Collections;
import java.util.Objects;

/** Reads passwords and key stores. A password is never an argument, which every user of the machine could see. */
public final class Secrets {
    private Secrets() {}

    static String fromEnvironment(String variable) {
        return Objects.requireNonNullElse(System.getenv(variable), "");
    }

    static String fromFile(Path file) {
        try {
            String password = Files.readString(file).strip();
            if (password.isEmpty()) {
                throw new InputException("error: the password file " + file + " is empty");
            }
            return password;
        } catch (IOException e) {
            throw new InputException("error: cannot read the password file " + file);
        }
    }

    /** Returns the store's password, once it has opened the store: Artemis would only say that it cannot connect. */
    public static String ofStore(Path file, String variable, boolean needsKey) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new InputException("error: cannot read " + file);
        }
        String password = fromEnvironment(variable);
        try (InputStream bytes = Files.newInputStream(file)) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(bytes, password.toCharArray());
            for (String alias : Collections.list(store.aliases())) {
                if (!needsKey || store.isKeyEntry(alias)) {
                    return password;
                }
            }
        } catch (IOException | GeneralSecurityException e) {
            throw new InputException("error: " + file + " is not a PKCS #12 file that " + variable + " opens");
        }
        throw new InputException("error: " + file + " holds no " + (needsKey ? "private key" : "certificate"));
    }
}
