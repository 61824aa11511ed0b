package dev.baton.manager.cli.plan;

import static dev.baton.manager.cli.Run.baton;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeFilesTest {
    @TempDir
    Path folder;

    /** Artemis streams any message over 100 KiB, and its body can be read only while it is being delivered. */
    @Test
    void filesThatTheBrokerMustStreamReachEveryAgent() throws IOException {
        String padding = "; padding\n".repeat(60_000);
        for (int agent = 0; agent < 8; agent++) {
            Files.writeString(
                    folder.resolve("domain-a" + agent + ".pddl"),
                    "(define (domain d) (:predicates (done)) (:action finish :effect (done)))");
            Files.writeString(
                    folder.resolve("problem-a" + agent + ".pddl"),
                    padding + "(define (problem p) (:domain d) (:goal (done)))");
        }

        Run run = baton("solve", folder, "--format", "ipc");

        assertThat(run.out()).as(run.err()).isEqualToIgnoringNewLines("0: (finish)");
    }
}
