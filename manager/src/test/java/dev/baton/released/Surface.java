package dev.baton.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * What users' scripts can rely on, as short statements under headings: the options of a command, say, or the fields of
 * an answer. A later release may add statements, and must keep the released ones.
 */
final class Surface {
    private static final String INDENT = "  ";

    private final Map<String, Set<String>> sections = new LinkedHashMap<>();

    void add(String heading, String statement) {
        sections.computeIfAbsent(heading, unused -> new LinkedHashSet<>()).add(statement);
    }

    /** States each field that these values have, with the JSON types that it takes. */
    void addFields(String heading, List<JsonNode> values) {
        Map<String, Set<String>> types = new LinkedHashMap<>();
        values.forEach(value -> collectTypes(value, "", types));
        types.remove("");
        types.forEach((field, names) -> add(heading, field + ": " + String.join(" or ", names)));
    }

    /** Also leaves today's text in {@code target/surface}, from where a new release takes its own. */
    void assertKeepsReleased(String file) throws IOException {
        Files.writeString(Files.createDirectories(Path.of("target/surface")).resolve(file), text());
        String released = Files.readString(Released.FOLDER.resolve("surface").resolve(file));
        assertThat(released).isNotBlank();
        assertThat(lostFrom(released)).as("released, and not kept").isEmpty();
    }

    List<String> lostFrom(String released) {
        List<String> lost = new ArrayList<>();
        String heading = "";
        for (String line : released.lines().toList()) {
            if (!line.startsWith(INDENT)) {
                heading = line;
            } else if (!sections.getOrDefault(heading, Set.of()).contains(line.strip())) {
                lost.add(heading + " > " + line.strip());
            }
        }
        return lost;
    }

    String text() {
        StringBuilder text = new StringBuilder();
        sections.forEach((heading, statements) -> {
            text.append(heading).append('\n');
            statements.forEach(
                    statement -> text.append(INDENT).append(statement).append('\n'));
        });
        return text.toString();
    }

    private static void collectTypes(JsonNode value, String path, Map<String, Set<String>> types) {
        types.computeIfAbsent(path, unused -> new TreeSet<>())
                .add(value.getNodeType().name().toLowerCase(Locale.ROOT));
        if (value.isArray()) {
            value.forEach(item -> collectTypes(item, path + "[]", types));
        } else {
            value.forEachEntry((field, item) -> collectTypes(item, path + "." + field, types));
        }
    }
}
