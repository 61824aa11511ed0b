package dev.baton.manager.trace;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.agent.language.syntax.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Traces whose checksums are right, and which still make no sense. */
class MalformedTracesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "null"                                     | values that take no space
            {"type": "array", "items": "null"}         | values that take no space
            {"type": "fixed", "name": "F", "size": 0}  | values that take no space
            {"type": "record", "name": "R", "fields": []} | values that take no space
            ["null", "Entry"]                          | nested too deeply
            """)
    void aSchemaMayNotMakeMuchOutOfNothing(String type, String reason) throws IOException {
        String schema = """
                {"type": "record", "name": "Entry", "fields": [{"name": "entry", "type": %s}]}""".formatted(type);

        assertRefused(Files.write(folder.resolve("t"), TraceFuzzTest.container(schema, new byte[] {2, 0})), reason);
    }

    @Test
    void theEndMustSayHowTheAttemptEnded() throws IOException {
        Path trace = Traces.renamed(
                Path.of("src/test/resources/traces/format-1.trace"),
                folder.resolve("t"),
                schema -> schema.replace("\"outcome\"", "\"other\""));

        assertRefused(trace, "a TraceEnd has no fitting `outcome`");
    }

    private static void assertRefused(Path trace, String reason) {
        assertThatThrownBy(() -> Traces.read(trace))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("this trace is damaged", reason);
    }
}
