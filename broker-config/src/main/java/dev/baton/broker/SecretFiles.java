package dev.baton.broker;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.UUID;

/** One-line files that only their owner can read, and that no reader ever finds half written. */
public final class SecretFiles {
    private static final int SECRET_BYTES = 32;

    private SecretFiles() {}

    public static String random() {
        byte[] secret = new byte[SECRET_BYTES];
        new SecureRandom().nextBytes(secret);
        return HexFormat.of().formatHex(secret);
    }

    /** Processes that race to make the file all read the winner's secret. */
    public static String readOrCreate(Path file) throws IOException {
        if (Files.notExists(file)) {
            Path draft = draft(file, random());
            try {
                Files.createLink(file, draft);
            } catch (FileAlreadyExistsException lostTheRace) {
                // A link, unlike a rename, never replaces what another process has already read.
            } finally {
                Files.delete(draft);
            }
        }
        String secret = Files.readString(file).strip();
        if (secret.length() < SECRET_BYTES) {
            throw new IOException(file + " is too short to be a key; delete it, and a new one is made");
        }
        return secret;
    }

    static void write(Path file, String secret) throws IOException {
        Files.move(draft(file, secret), file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static Path draft(Path file, String secret) throws IOException {
        Path draft = Files.createDirectories(file.toAbsolutePath().getParent()).resolve(".draft-" + UUID.randomUUID());
        OwnerOnly.createFile(draft);
        return Files.writeString(draft, secret + "\n");
    }
}
