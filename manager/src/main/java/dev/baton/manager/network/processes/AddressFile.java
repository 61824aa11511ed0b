package dev.baton.manager.network.processes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Where {@code up} leaves its broker's address while it runs, so that commands with the same data folder find it. */
public record AddressFile(Path home) {
    public Optional<String> read() {
        try {
            return Optional.of(Files.readString(file()).strip()).filter(url -> !url.isEmpty());
        } catch (IOException none) {
            return Optional.empty();
        }
    }

    void write(String url) throws IOException {
        Files.writeString(file(), url + "\n");
    }

    void remove() throws IOException {
        Files.deleteIfExists(file());
    }

    private Path file() {
        return home.resolve("address");
    }
}
