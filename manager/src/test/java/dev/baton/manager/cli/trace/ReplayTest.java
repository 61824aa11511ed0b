package dev.baton.manager.cli.trace;

import static dev.baton.manager.cli.Run.EXAMPLE;
import static dev.baton.manager.cli.Run.baton;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.cli.Run;
import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.trace.Traces;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holding a trace against a task: by fresh agents, and by the audit. */
class ReplayTest {
    private static final Path BUNDLED = Path.of("../scenarios/traces");

    @TempDir
    static Path recorded;

    @TempDir
    Path folder;

    @BeforeAll
    static void record() {
        assertThat(baton("solve", EXAMPLE, "--strategy", "refine", "--trace", trace())
                        .status())
                .isZero();
    }

    static List<Path> bundledTraces() throws IOException {
        try (Stream<Path> files = Files.list(BUNDLED)) {
            return files.filter(file -> file.toString().endsWith(".trace"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("bundledTraces")
    void theBundledTracesAreThoseOfThisPlanner(Path trace) {
        String name = trace.getFileName().toString();
        Path scenario = BUNDLED.resolveSibling(name.substring(0, name.indexOf('.')));

        Run verified = baton("replay", trace, "--verify", scenario);

        assertThat(verified.status())
                .as("%sAfter a change to the search, run scenarios/traces/record", verified.out() + verified.err())
                .isZero();
        assertThat(baton("trace", "audit", trace, scenario).status()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {EXAMPLE, Run.SEMANTICS + "either-goal"})
    void aRunThatAClockEndedIsRepeatedUpToTheSameRound(String task) {
        Path trace = folder.resolve("improved.trace");
        assertThat(baton("solve", task, "--improve", "0.1", "--trace", trace).status())
                .isZero();

        assertThat(baton("replay", trace, "--verify", task).out()).startsWith("Verified");
    }

    @Test
    void aReplayPrintsWhatShowDoes() {
        assertThat(baton("replay", trace(), "--speed", "max", "--view", "Store").out())
                .isNotEmpty()
                .isEqualTo(baton("trace", "show", trace(), "--agent", "Store").out());
    }

    @Test
    void aChangedInitialFactIsShownWhereItFirstMatters() throws IOException {
        Run run = baton(
                "replay",
                trace(),
                "--verify",
                changed("coast.pddl", "(= (whereabouts salt) harbour)", "(= (whereabouts salt) market)"));

        assertThat(run.status()).isEqualTo(ExitStatus.FAULT);
        assertThat(run.out())
                .startsWith("Diverged in round 0, at message 13, from Coast:")
                .containsPattern("only recorded +\\(= \\(whereabouts salt\\) harbour\\)")
                .containsPattern("only now +\\(= \\(whereabouts salt\\) market\\)")
                .doesNotContain("another release");
    }

    @Test
    void aChangeThatNoPeerSeesShowsInTheReport() throws IOException {
        Run run = baton("replay", trace(), "--verify", changed("coast.pddl", "gull", "tern"));

        assertThat(run.status()).isEqualTo(ExitStatus.FAULT);
        assertThat(run.out()).contains("Coast reports to the manager", "was gull, and is now tern");
    }

    @Test
    void anOwnerChecksOneAgentWithItsOwnFilesAndItsOwnExtract() throws IOException {
        Path extract = folder.resolve("store.trace");
        baton("trace", "extract", trace(), "--agent", "store", "--out", extract);
        Path own = Files.createDirectory(folder.resolve("own"));
        for (String file : List.of("warehouse.pddl", "store.pddl")) {
            Files.copy(Path.of(EXAMPLE, file), own.resolve(file));
        }

        for (Path trace : List.of(trace(), extract)) {
            assertThat(baton("replay", trace, "--verify", own).out())
                    .contains("Verified: Store said the same", "Not run: Coast, Upland.");
            assertThat(baton(
                                    "trace",
                                    "audit",
                                    trace,
                                    "--agent",
                                    "Store",
                                    own.resolve("warehouse.pddl"),
                                    own.resolve("store.pddl"))
                            .out())
                    .contains("Passed:", "Not audited: Coast, Upland.");
        }
        assertThat(baton("trace", "show", trace(), "--format", "json").out()).contains("gull");
        assertThat(baton("trace", "show", extract, "--format", "json").out()).doesNotContain("gull");
        assertThat(baton(
                                "replay",
                                extract,
                                "--verify",
                                "--agent",
                                "Coast",
                                EXAMPLE + "/haulier.pddl",
                                EXAMPLE + "/coast.pddl")
                        .err())
                .contains("an extract for Store");
    }

    @Test
    void anAuditFailsWhereTheFilesAllowLessThanWasSaid() throws IOException {
        Run run = baton("trace", "audit", trace(), changed("store.pddl", "(either Coast Upland)", "Upland"));

        assertThat(run.status()).isEqualTo(ExitStatus.FAULT);
        assertThat(run.out())
                .contains(
                        "Store told Coast (= (whereabouts cheese) gate); no entry of Store's :shared-data allows that");
    }

    @Test
    void aTraceWithOtherMessagesOpensAndIsKnownForAnotherRelease() throws IOException {
        Path other = Traces.renamed(
                trace(),
                folder.resolve("other.trace"),
                schema -> schema.replace("\"Vote\"", "\"Ballot\"").replace("\"hasGoal\"", "\"named\""));

        assertThat(baton("trace", "show", other, "--round", 1).out())
                .containsPattern("Coast sends Ballot \\(plan \\d+, vetoes \\[0 items]")
                .contains("sends Call (plan 0, named ");
        assertThat(baton("trace", "audit", other, EXAMPLE).status()).isZero();
        Run verified = baton("replay", other, "--verify", EXAMPLE);
        assertThat(verified.status()).isEqualTo(ExitStatus.FAULT);
        assertThat(verified.out()).contains("Diverged in round 1", "from another release of the planner");
    }

    private static Path trace() {
        return recorded.resolve("example.trace");
    }

    /** A copy of the example with one change. */
    private Path changed(String file, String old, String replacement) throws IOException {
        try (Stream<Path> originals = Files.list(Path.of(EXAMPLE))) {
            for (Path original : originals.toList()) {
                Files.copy(original, folder.resolve(original.getFileName()));
            }
        }
        Files.writeString(
                folder.resolve(file), Files.readString(folder.resolve(file)).replace(old, replacement));
        return folder;
    }
}
