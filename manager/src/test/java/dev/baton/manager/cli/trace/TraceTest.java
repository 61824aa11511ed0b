package dev.baton.manager.cli.trace;

import static dev.baton.manager.cli.Run.EXAMPLE;
import static dev.baton.manager.cli.Run.baton;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.baton.manager.cli.Run;
import dev.baton.manager.cli.common.ExitStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Recording a trace, and reading it. */
public class TraceTest {
    /** Never to be recorded again: every release must read what the first one wrote. */
    public static final String FIRST_FORMAT = "src/test/resources/traces/format-1.trace";

    @TempDir
    Path folder;

    /** Fails unless the trace has just what the broker's interceptor counted in the run. */
    public static void assertCountsMatch(Run solved, Path trace) throws IOException {
        JsonNode stats = baton("trace", "stats", trace, "--format", "json").json();
        assertThat(stats.get("complete").asBoolean()).isTrue();
        assertThat(stats.get("messages").asLong()).isPositive();
        for (String count : List.of("messages", "deliveries", "bytes")) {
            assertThat(stats.get(count)).isEqualTo(solved.json().get("metrics").get(count));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"refine", "forward"})
    void aTraceHasEveryMessageThatTheBrokerCounted(String strategy) throws IOException {
        Path trace = folder.resolve("run.trace");

        Run solved =
                baton("solve", Run.SEMANTICS + "relay", "--strategy", strategy, "--trace", trace, "--format", "json");

        assertCountsMatch(solved, trace);
        assertThat(baton("trace", "show", trace).out()).contains("bob tells only cat (= (parcel) s0)");
        assertThat(baton("trace", "audit", trace, Run.SEMANTICS + "relay").out())
                .contains("passed on from others", "Passed");
    }

    @Test
    void theAgentsFilesAreLeftOutUnlessAskedFor() {
        Path trace = folder.resolve("run.trace");

        baton("solve", EXAMPLE, "--trace", trace, "--trace-files");
        assertThat(baton("trace", "show", trace, "--format", "json").out()).contains(":shared-data");

        baton("solve", EXAMPLE, "--trace", trace);
        assertThat(baton("trace", "show", trace, "--format", "json").out())
                .contains("\"type\":\"Assignment\"")
                .doesNotContain(":shared-data", ".pddl");
    }

    @Test
    void noOtherFileIsEverReplacedByATrace() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
        Path trace = Files.copy(Path.of(FIRST_FORMAT), folder.resolve("run.trace"));

        assertThat(baton("solve", EXAMPLE, "--trace", notes).err()).contains("exists and is no trace");
        assertThat(baton("solve", "nowhere", "--trace", trace).status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(baton("trace", "extract", trace, "--agent", "Store", "--out", trace)
                        .err())
                .contains("it is the trace that is being read");

        assertThat(notes).hasContent("mine");
        assertThat(trace).hasSameBinaryContentAs(Path.of(FIRST_FORMAT));
    }

    @Test
    void messagesAreToldInWordsAndFiltered() {
        assertThat(baton("trace", "show", FIRST_FORMAT, "--round", "2", "--type", "proposal,Call", "--from", "upland")
                        .out())
                .isEqualTo("""
                        round 2: Upland has the baton, and calls for refinements of plan 1 for (= (whereabouts salt) gate)
                        round 2: Upland proposes 1 refinement for (= (whereabouts salt) gate)
                        """);
        assertThat(baton("trace", "show", FIRST_FORMAT, "--agent", "@manager")
                        .out()
                        .lines())
                .hasSize(6);
        assertThat(baton("trace", "show", FIRST_FORMAT, "--round", "0", "--facts")
                        .out())
                .contains("    rule: (whereabouts {", "    initial: (= (whereabouts salt) harbour)");
    }

    @Test
    void jsonHasTheWholeMessageOnEachLine() throws IOException {
        List<String> lines = baton("trace", "show", FIRST_FORMAT, "--format", "json")
                .out()
                .lines()
                .toList();
        JsonNode first = new ObjectMapper().readTree(lines.get(0));
        JsonNode fourth = new ObjectMapper().readTree(lines.get(3));

        assertThat(lines).hasSize(111);
        assertThat(first.get("from").asText()).isEqualTo("@manager");
        assertThat(fourth.toString())
                .startsWith(
                        "{\"seq\":4,\"round\":0,\"type\":\"Linking\",\"from\":\"Coast\",\"to\":[\"Store\",\"Upland\"],\"bytes\":");
        assertThat(fourth.at("/body/scopes/0/symbol").asText()).isEqualTo("whereabouts");
    }

    @Test
    void statsCountByTypeSenderAndRound() {
        assertThat(baton("trace", "stats", FIRST_FORMAT).out())
                .contains("105 messages, 210 deliveries, 5,375 bytes", "seed 0")
                .containsPattern("Proposal +18 +36 +1,267")
                .containsPattern("Store +35 +70 +1,895")
                .containsPattern("\n2 +9 +18 +573");
    }

    @Test
    void aReaderThatLeavesEarlyIsNoError() {
        OutputStream closed = new OutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                throw new IOException("Broken pipe");
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        int status = Run.status(closed, err, 0, "trace", "show", FIRST_FORMAT, "--format", "json");

        assertThat(status).isEqualTo(ExitStatus.BROKEN_PIPE);
        assertThat(err.size()).isZero();
    }

    @Test
    void aTraceThatIsCutShortSaysSo() throws IOException {
        byte[] whole = Files.readAllBytes(Path.of(FIRST_FORMAT));
        Path cut = Files.write(folder.resolve("cut.trace"), Arrays.copyOf(whole, whole.length - 1));

        Run run = baton("trace", "show", cut);

        assertThat(run.status()).isZero();
        assertThat(baton("trace", "show", FIRST_FORMAT).out()).startsWith(run.out());
        assertThat(run.err()).contains("cut short after " + run.out().lines().count() + " messages");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            trace show pom.xml                         | not a Baton trace
            trace stats nowhere                        | no such file
            trace stats src                            | not a file
            trace show TRACE --agent Harbour           | it has Coast, Store, Upland
            trace show TRACE --type Proposals          | Opening, Orderings, Proposal
            trace show TRACE --round 7-2               | a round such as
            trace audit TRACE                          | give the task
            trace audit TRACE SEMANTICS/relay          | no agent `ann` in the trace
            replay                                     | name a trace
            replay TRACE --speed 0                     | above 0, or max
            replay TRACE SEMANTICS/relay               | a task goes with --verify
            replay TRACE --step --verify SEMANTICS/relay | takes no speed
            solve SEMANTICS/relay --trace no/run.trace | there is no folder
            solve SEMANTICS/relay --trace-files        | needs --trace
            """)
    void badInputIsExplained(String line, String advice) {
        Run run = baton((Object[]) line.replace("TRACE", FIRST_FORMAT)
                .replace("SEMANTICS/", Run.SEMANTICS)
                .split(" ", -1));

        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run.err()).contains(advice);
    }
}
