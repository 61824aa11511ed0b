package dev.baton.manager.cli.network.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.cli.BatonProcess;
import dev.baton.manager.cli.User;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A broker, a manager and pool agents, each a process. All but the broker reach it over a {@link Cable} of their own. */
final class Site implements AutoCloseable {
    static final String BROKER = "broker";
    static final String MANAGER = "manager";
    static final List<String> AGENTS = List.of("agent-1", "agent-2", "agent-3", "agent-4");

    /** Filling anything larger would more likely be a mistake than a test. */
    private static final long LARGEST_DISK = 256 << 20;

    private final Path home;
    private final Path filler;
    private final Map<String, BatonProcess> processes = new ConcurrentHashMap<>();
    private final Map<String, Cable> cables = new TreeMap<>();
    private int brokerPort;

    /** The manager keeps its tasks on {@code disk}, which must be a small file system of its own. */
    Site(Path home, Path disk) throws IOException {
        assertThat(Files.getFileStore(disk).getTotalSpace())
                .as("the size of " + disk)
                .isLessThanOrEqualTo(LARGEST_DISK);
        this.home = home;
        this.filler = disk.resolve("filler");
        Files.createSymbolicLink(home.resolve("tasks"), Files.createTempDirectory(disk, "tasks"));
    }

    void start() throws IOException {
        start(BROKER);
        brokerPort = URI.create(process(BROKER).awaitUrl("listening on")).getPort();
        for (String name : Stream.concat(Stream.of(MANAGER), AGENTS.stream()).toList()) {
            cables.put(name, new Cable(brokerPort));
            start(name);
        }
    }

    void start(String name) throws IOException {
        List<Object> args = new ArrayList<>(
                switch (name) {
                    case BROKER -> List.of("broker", "--port", brokerPort);
                    case MANAGER ->
                        List.of(
                                "manager",
                                "--port",
                                0,
                                "--broker",
                                cables.get(name).url());
                    default ->
                        List.of(
                                "agent",
                                "--name",
                                name,
                                "--broker",
                                cables.get(name).url());
                });
        args.addAll(List.of("--home", home));
        processes.put(name, BatonProcess.start(home, args.toArray()));
    }

    User user() {
        return new User(home, "tcp://127.0.0.1:" + brokerPort);
    }

    BatonProcess process(String name) {
        return processes.get(name);
    }

    Collection<BatonProcess> processes() {
        return processes.values();
    }

    /** For the broker, everyone's. */
    Collection<Cable> cablesOf(String name) {
        return name.equals(BROKER) ? cables.values() : List.of(cables.get(name));
    }

    void fillDisk() throws IOException {
        try (OutputStream out = Files.newOutputStream(filler)) {
            for (long written = 0; written <= LARGEST_DISK; written += 4096) {
                out.write(new byte[4096]);
            }
        } catch (IOException full) {
            assertThat(Files.getFileStore(filler).getUsableSpace())
                    .as(full.toString())
                    .isLessThan(1 << 20);
        }
    }

    void freeDisk() throws IOException {
        Files.deleteIfExists(filler);
    }

    @Override
    public void close() throws IOException {
        processes().forEach(BatonProcess::close);
        for (Cable cable : cables.values()) {
            cable.close();
        }
        freeDisk();
    }
}
