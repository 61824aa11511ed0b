package dev.baton.manager.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.baton.manager.network.BrokerLogins;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Someone at the command line of a running network. */
public record User(Path home, String url) {
    public BrokerLogins access() {
        try {
            return BrokerLogins.local(home, url);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Run baton(Object... args) {
        return Run.baton(Stream.concat(Stream.of(args), Stream.of("--broker", url, "--home", home))
                .toArray());
    }

    /** Runs a command on a thread of its own. */
    public CompletableFuture<Run> start(Object... args) {
        return CompletableFuture.supplyAsync(() -> baton(args), work -> new Thread(work).start());
    }

    /** All that the JSON of a run says of its plan and its traffic, but for the bytes and the time. */
    public static JsonNode plan(Run run) throws IOException {
        assertThat(run.status()).as(run.err()).isZero();
        JsonNode plan = run.json();
        ((ObjectNode) plan.get("metrics")).remove(List.of("bytes", "seconds"));
        return plan;
    }

    public static JsonNode planInThreads(String task) throws IOException {
        return plan(Run.baton("solve", task, "--format", "json"));
    }
}
