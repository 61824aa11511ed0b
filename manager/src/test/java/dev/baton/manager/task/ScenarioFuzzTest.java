package dev.baton.manager.task;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.DictionaryEntries;
import com.code_intelligence.jazzer.junit.FuzzTest;
import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.baton.agent.language.syntax.InputException;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.provider.MethodSource;

/** Any {@code scenario.yaml} gives a task or a refusal. The files are in memory, where no name reaches a real one. */
class ScenarioFuzzTest {
    static Stream<byte[]> seeds() {
        return Stream.of(
                        """
                        version: 1
                        description: >
                          Two agents, # café
                          one goal.
                        agents:
                          - {name: 'ann', domain: &d d.pddl, problem: "sub/p.pddl"}
                          - name: !!str bob
                            domain: *d
                            problem: sub\\P.pddl
                        options:
                        \tstrategy: refine
                        \tseed: -3
                        \ttimeout: 2.5
                        """,
                        "%YAML 1.1\r\n---\r\n{version: 1, domain: d.pddl, problem: [a, {? b : ~}]}\r\n...\r\n",
                        "version: 1\ndescription: |2-\n  text\ndomain: \"\\x64.pddl\"\nproblem: ./sub/p.pddl")
                .flatMap(seed -> Stream.of(seed.getBytes(UTF_8), seed.getBytes(UTF_16)));
    }

    @Timeout(20)
    @MethodSource("seeds")
    @DictionaryEntries({"<<: ", "&a ", "*a", "!!", "!<", "%TAG ", "--- ", "\\U", "\\u00e9", "1e9", "../", "\uD83D\uDE9A"
    })
    @FuzzTest
    void read(byte[] input) throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
            TaskFolder folder = new TaskFolder(disk.getPath("/task"))
                    .domain("d.pddl", "d", "(:predicates (done))")
                    .problem("sub/p.pddl", "p", "(:goal (done))");
            Files.write(folder.path().resolve("scenario.yaml"), input);

            assertThat(folder.load().agents()).isNotEmpty();
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).contains("error: ");
        }
    }
}
