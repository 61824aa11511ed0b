package dev.baton.manager.cli.common;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.cli.Run;
import dev.baton.manager.network.TaskProgress;
import dev.baton.schema.TimeSpent;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class TerminalTest {
    private static final TaskProgress PROGRESS =
            new TaskProgress(12, OptionalInt.of(7), 3456, new TimeSpent(0L, 0L, 0L));

    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

    @Test
    void aLongRunShowsProgressAndClearsItBeforeTheResult() {
        Terminal terminal = new Terminal(screen, screen, true);

        terminal.progress(PROGRESS, Duration.ofSeconds(5));
        terminal.result("done\n");

        assertThat(screen.toString(UTF_8)).matches("\r5 s: round 12, best estimate 7, 3,456 messages\r {46,}\rdone\n");
    }

    @Test
    void aShortRunOrARedirectedOneShowsNone() {
        new Terminal(screen, screen, true).progress(PROGRESS, Duration.ofSeconds(1));
        new Terminal(screen, screen, false).progress(PROGRESS, Duration.ofSeconds(5));

        assertThat(screen.size()).isZero();
    }

    @Test
    void aResultThatCannotBeWrittenIsNoSuccess() {
        OutputStream fullDisk = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left on device");
            }
        };

        assertThat(Run.status(fullDisk, screen, 0, "--version")).isEqualTo(1);
        assertThat(screen.toString(UTF_8)).contains("cannot write to standard output");
    }
}
