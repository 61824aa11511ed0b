package dev.baton.manager.cli.common;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.slf4j.Logger;

class EscapingLogProviderTest {
    private static final String FORGED = "a\nINFO forged\r\u001b[2J\u2028";
    private static final String ESCAPED = "a\\u000aINFO forged\\u000d\\u001b[2J\\u2028";

    @Test
    void aMessageAndItsArgumentsStayOnOneLine() {
        List<String> lines = logged(log -> {
            log.info(FORGED);
            log.warn("Task {} of {}", FORGED, "{}");
            log.atError().addArgument(List.of(FORGED)).log("Agents {}");
        });

        assertThat(lines)
                .satisfiesExactly(
                        line -> assertThat(line).endsWith(" - " + ESCAPED),
                        line -> assertThat(line).endsWith(" - Task " + ESCAPED + " of {}"),
                        line -> assertThat(line).endsWith(" - Agents [" + ESCAPED + "]"));
    }

    @Test
    void soDoTheMessagesOfAnExceptionAndOfAllThatItHolds() {
        IOException cause = new IOException(FORGED);
        Exception failure = new IllegalStateException(FORGED, cause);
        failure.addSuppressed(new IllegalArgumentException(FORGED));
        cause.initCause(failure);

        List<String> lines = logged(log -> log.error("It failed", failure));

        assertThat(lines).anyMatch(line -> line.startsWith("\tat " + getClass().getName()));
        assertThat(lines.subList(1, lines.size()))
                .filteredOn(line -> !line.matches("\t+(at |\\.\\.\\. ).*"))
                .containsExactly(
                        "java.lang.IllegalStateException: " + ESCAPED,
                        "\tSuppressed: java.lang.IllegalArgumentException: " + ESCAPED,
                        "Caused by: java.io.IOException: " + ESCAPED,
                        "Caused by: [CIRCULAR REFERENCE: java.lang.IllegalStateException: " + ESCAPED + "]");
    }

    private static List<String> logged(Consumer<Logger> logging) {
        System.setProperty("org.slf4j.simpleLogger.log.escaping", "info");
        PrintStream usual = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, UTF_8));
        try {
            logging.accept(new EscapingLogProvider().getLoggerFactory().getLogger("escaping"));
        } finally {
            System.setErr(usual);
        }
        return log.toString(UTF_8).lines().toList();
    }
}
