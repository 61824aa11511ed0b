package dev.baton.manager;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only Windows can run {@code baton.cmd}. Its patterns for {@code findstr} mean the same to Java. */
class WindowsLauncherTest {
    @ParameterizedTest
    @CsvSource({
        "1.8.0_392, false",
        "9, false",
        "11.0.21, false",
        "16.0.2, false",
        "17, true",
        "19-ea, true",
        "25.0.1, true"
    })
    void itsPatternsMatchJava17AndLater(String version, boolean accepted) throws IOException {
        String script = Files.readString(Path.of("../distribution/src/bin/baton.cmd"));
        String printed = "openjdk version \"" + version + "\" 2025-04-15";

        assertThat(Pattern.compile("/c:\"([^\"]+)\"")
                        .matcher(script)
                        .results()
                        .anyMatch(pattern -> Pattern.compile(pattern.group(1))
                                .matcher(printed)
                                .find()))
                .isEqualTo(accepted);
    }
}
