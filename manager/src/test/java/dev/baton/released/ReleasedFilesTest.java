package dev.baton.released;

import static dev.baton.manager.cli.Run.baton;
import static dev.baton.released.Released.FOLDER;
import static dev.baton.released.Released.POST;
import static dev.baton.released.Released.TEA;
import static dev.baton.released.Released.assertPrintsAllOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.baton.manager.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The traces, {@code scenario.yaml} and CSV files of the release open whole. */
class ReleasedFilesTest {
    private static final Path BENCH = FOLDER.resolve("csv/bench.csv");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"traces/refine", "traces/forward-improved", "traces/extract"})
    void aTraceIsShownCountedAndAuditedAsTheReleaseDid(String name) throws IOException {
        Path trace = FOLDER.resolve(name + ".trace");

        assertPrintsAllOf(baton("trace", "show", trace, "--format", "json"), name + ".show.jsonl");
        assertPrintsAllOf(baton("trace", "stats", trace, "--format", "json"), name + ".stats.json");
        assertPrintsAllOf(baton("trace", "audit", trace, POST, "--format", "json"), name + ".audit.json");
    }

    @Test
    void aScenarioGivesItsDescriptionAgentsStrategyAndSeed() throws IOException {
        Path trace = folder.resolve("run.trace");

        JsonNode plan =
                baton("solve", POST, "--trace", trace, "--format", "json").json();

        assertThat(baton("check", POST).out())
                .contains("Two couriers hand over a box and a card.")
                .containsPattern("ann: .*courier.pddl, .*north.pddl")
                .containsPattern("bob: .*courier.pddl, .*south.pddl");
        assertThat(plan.path("strategy").asText()).isEqualTo("forward");
        assertThat(baton("trace", "stats", trace, "--format", "json")
                        .json()
                        .at("/options/seed")
                        .asText())
                .isEqualTo("7");
    }

    @ParameterizedTest
    @CsvSource({"400, 0", "601, 4"})
    void aScenarioSetsTheTimeout(int secondsSinceStart, int status) {
        long start = System.nanoTime() - Duration.ofSeconds(secondsSinceStart).toNanos();

        assertThat(Run.startedAt(start, "solve", POST).status()).isEqualTo(status);
    }

    @Test
    void aScenarioPicksOneDomainAndProblemAmongOthers() {
        assertThat(baton("solve", TEA, "--format", "ipc").out()).isEqualTo("0: (boil)\n");
    }

    @Test
    void theResultsOfABenchGiveTheSameTables() throws IOException {
        Run run = baton("bench", BENCH, "--compare", "Before=" + BENCH);

        assertThat(run.out().lines()).containsSubsequence(Files.readAllLines(FOLDER.resolve("csv/bench.txt")));
    }

    @Test
    void aBenchResumesWithEveryRowKeptAndAddsRowsWithTheSameColumns() throws IOException {
        Path results = Files.copy(BENCH, folder.resolve("bench.csv"));
        Path tasks = FOLDER.resolve("tasks");
        Path suite = FOLDER.resolve("suite");
        Path more = Released.copy(TEA, folder.resolve("more/tea"));

        Run run = baton("bench", tasks, suite, more, "--timeout", 60, "--out", results, "--", "--seed", 3);

        List<String> released = Files.readAllLines(BENCH);
        List<String> lines = Files.readAllLines(results);
        assertThat(run.err()).contains("has 4 of 5 tasks");
        assertThat(lines).hasSize(released.size() + 1);
        assertThat(lines.subList(0, released.size()))
                .zipSatisfy(released, (line, was) -> assertThat(line + ",").startsWith(was + ","));
        assertThat(lines.get(released.size())).matches("more/tea,solved,[\\d.]+,1,1,1,0,,\"timeout 60 s.*");
    }

    /** No command reads these files. The runs may end at their limit, since only the columns matter. */
    @ParameterizedTest
    @CsvSource({"quality, --task=picture-01", "scalability, --agents=2"})
    void anExperimentWritesTheReleasedColumnsFirst(String experiment, String choice) throws IOException {
        baton("experiment", experiment, choice, "--timeout", "0.001", "--out", folder);

        String file = experiment + ".csv";
        assertThat(columns(folder.resolve(file)))
                .startsWith(columns(FOLDER.resolve("csv").resolve(file)));
    }

    private static String[] columns(Path csv) throws IOException {
        return Files.readAllLines(csv).get(0).split(",", -1);
    }
}
