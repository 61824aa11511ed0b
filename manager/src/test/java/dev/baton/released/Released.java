package dev.baton.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.baton.manager.cli.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files that release 0.1 wrote. The README among them says how. */
final class Released {
    static final Path FOLDER = Path.of("src/test/resources/released/0.1");
    static final Path POST = FOLDER.resolve("tasks/post");
    static final Path TEA = FOLDER.resolve("tasks/tea");

    private static final ObjectMapper JSON = new ObjectMapper();

    private Released() {}

    /** Copies a folder of files, for a test that changes them. */
    static Path copy(Path folder, Path target) throws IOException {
        Files.createDirectories(target);
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.copy(file, target.resolve(file.getFileName()));
            }
        }
        return target;
    }

    /** The JSON values in a text, which may be one or a line of each. */
    static List<JsonNode> values(String text) {
        try {
            return JSON.readerFor(JsonNode.class).<JsonNode>readValues(text).readAll();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Asserts that a run printed all the JSON that the release did. An object may have gained fields. */
    static void assertPrintsAllOf(Run run, String file) throws IOException {
        List<JsonNode> released = values(Files.readString(FOLDER.resolve(file)));
        assertThat(run.out()).as(run.err()).isNotEmpty();
        assertHolds(JSON.valueToTree(values(run.out())), JSON.valueToTree(released), file);
    }

    static void assertHolds(JsonNode today, JsonNode released, String place) {
        assertThat(today.getNodeType()).as(place).isEqualTo(released.getNodeType());
        if (released.isObject()) {
            released.forEachEntry((field, value) -> assertHolds(today.path(field), value, place + "." + field));
        } else if (released.isArray()) {
            assertThat(today.size()).as("the length of " + place).isEqualTo(released.size());
            for (int i = 0; i < released.size(); i++) {
                assertHolds(today.get(i), released.get(i), place + "[" + i + "]");
            }
        } else {
            assertThat(today).as(place).isEqualTo(released);
        }
    }
}
