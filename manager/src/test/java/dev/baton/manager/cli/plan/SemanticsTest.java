package dev.baton.manager.cli.plan;

import static dev.baton.manager.cli.Run.SEMANTICS;
import static dev.baton.manager.cli.Run.baton;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.baton.manager.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each task in {@code semantics} shows one rule of the language, and ends as its {@code expected.txt} says. */
class SemanticsTest {
    private static final Map<String, Integer> EXIT_STATUS = Map.of("solved", 0, "refused", 2, "unsolvable", 3);

    static List<Arguments> tasksAndStrategies() throws IOException {
        try (Stream<Path> tasks = Files.list(Path.of(SEMANTICS))) {
            return tasks.map(task -> task.getFileName().toString())
                    .sorted()
                    .flatMap(task -> Stream.of(Arguments.of(task, "refine"), Arguments.of(task, "forward")))
                    .toList();
        }
    }

    @ParameterizedTest(name = "{0} by {1}")
    @MethodSource("tasksAndStrategies")
    void endsAsExpected(String task, String strategy) throws IOException {
        String expected = Files.readString(Path.of(SEMANTICS, task, "expected.txt"));

        Run run = baton("solve", SEMANTICS + task, "--strategy", strategy, "--format", "json");

        assertThat(run.status()).as(run.err()).isEqualTo(EXIT_STATUS.get(expected.substring(0, expected.indexOf(':'))));
        assertDetails(task, run.json());
    }

    /** What {@code expected.txt} says after the outcome. */
    private static void assertDetails(String task, JsonNode result) {
        List<String> actions = result.findValuesAsText("action");
        int timeSteps = result.at("/metrics/timeSteps").asInt();
        switch (task) {
            case "already-solved" -> assertThat(result.get("steps")).isEmpty();
            case "contradiction" ->
                assertThat(result.get("reason").asText()).contains("ann and bob disagree about (coin)");
            case "either-goal" -> assertThat(actions).containsExactly("brew");
            case "goal-private-to-one" -> assertThat(actions).containsExactly("place", "weigh");
            case "like-names-unshared" -> {
                assertThat(actions).hasSize(3);
                assertThat(timeSteps).isEqualTo(2);
            }
            case "one-coin", "unknown-is-not-false" ->
                assertThat(result.get("status").asText()).isEqualTo("unsolvable");
            case "one-way-sharing" -> {
                assertThat(actions).containsExactly("study", "doze");
                assertThat(result.get("orderings")).hasToString("[[1,2]]");
            }
            case "private-goals" -> {
                assertThat(actions).containsExactlyInAnyOrder("deliver", "wash");
                assertThat(result.get("privateGoals").findValuesAsText("agent")).containsExactly("ann", "bob");
                assertThat(result.findValuesAsText("met")).containsExactly("true", "false");
            }
            case "quantifiers" -> assertThat(actions).hasSize(4);
            case "relay" -> {
                assertThat(result.get("steps").findValuesAsText("agent")).containsExactly("ann", "bob", "cat", "dan");
                assertThat(timeSteps).isEqualTo(4);
            }
            default -> throw new AssertionError("Say here what expected.txt asks of " + task);
        }
    }
}
