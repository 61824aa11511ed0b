package dev.baton.manager.lab.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.syntax.Limits;
import dev.baton.manager.task.SuiteTask;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsFileTest {
    private static final BenchSettings SETTINGS = new BenchSettings(Duration.ofSeconds(30), 4096, List.of());

    @TempDir
    Path folder;

    private SuiteTask task;
    private Path csv;

    @BeforeEach
    void measureOnePlan() throws IOException {
        Path domain = Files.writeString(folder.resolve("domain.pddl"), """
                (define (domain d) (:predicates (hot))
                  (:durative-action boil :parameters () :duration (= ?duration 2.5) :effect (at end (hot))))""");
        Path problem = Files.writeString(
                folder.resolve("p01.pddl"),
                "(define (problem p) (:domain d) (:init) (:goal (hot)) (:metric minimize (- (total-time) 20)))");
        task = new SuiteTask("tea/p01", List.of(domain, problem));
        csv = folder.resolve("results.csv");
        String plan = "{\"steps\": [{\"action\": \"boil\", \"start\": 1, \"duration\": 2.5}]}";
        try (ResultsFile file = ResultsFile.open(csv, SETTINGS)) {
            file.add(
                    task,
                    RunChecker.outcome(
                            task, new ProcessRunner.Exit(OptionalInt.of(0), Duration.ZERO, plan, ""), Limits.DEFAULT));
        }
    }

    @Test
    void theMakespanAndTheMetricFollowTheVersionAndAreReadBack() throws IOException {
        assertThat(Files.readString(csv))
                .contains(",version,makespan,metric\ntea/p01,solved,")
                .endsWith(",2,3.5,-16.5\n");
        try (ResultsFile file = ResultsFile.open(csv, SETTINGS)) {
            assertThat(file.earlier(task).flatMap(run -> run.get(BenchMeasure.METRIC)))
                    .contains(new BigDecimal("-16.5"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {".5\n", "-16.5\n", ",-16.5\n", ",3.5,-16.5\n"})
    void aRowThatLostItsEndIsMeasuredAgain(String lost) throws IOException {
        String whole = Files.readString(csv);
        Files.writeString(csv, whole.substring(0, whole.length() - lost.length()));

        try (ResultsFile file = ResultsFile.open(csv, SETTINGS)) {
            assertThat(file.earlier(task)).isEmpty();
        }
    }
}
