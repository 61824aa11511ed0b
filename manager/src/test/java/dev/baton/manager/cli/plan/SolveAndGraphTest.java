package dev.baton.manager.cli.plan;

import static dev.baton.manager.cli.Run.EXAMPLE;
import static dev.baton.manager.cli.Run.SEMANTICS;
import static dev.baton.manager.cli.Run.baton;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.baton.manager.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveAndGraphTest {
    @TempDir
    Path folder;

    @Test
    void solvesTheExample() {
        Run run = baton("solve", EXAMPLE);

        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("put-away salt gate loft", "met  Store  (= (whereabouts salt) loft)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "ipc"})
    void whatSolvePrintsValidateAccepts(String format) throws IOException {
        Path plan = Files.writeString(
                folder.resolve("plan"),
                baton("solve", EXAMPLE, "--format", format).out());

        assertThat(baton("validate", "--plan", plan, EXAMPLE).out()).startsWith("The plan is valid");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "json"})
    void aViewHoldsNoneOfThePeersSecrets(String format) {
        assertThat(baton("solve", EXAMPLE, "--view", "coast", "--format", format)
                        .out())
                .contains("gull", "(= (whereabouts cheese) gate)")
                .doesNotContainPattern("\\b(ram|loft|cellar|stocked|put-away)\\b");
    }

    @Test
    void aViewOfNobodyListsTheAgents() {
        Run run = baton("solve", EXAMPLE, "--view", "Eve");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("no agent `Eve`", "Coast, Store, Upland");
    }

    @Test
    void theTimeoutCountsFromTheStartOfTheProcess() throws IOException {
        Run run = Run.startedAt(anHourAgo(), "solve", EXAMPLE, "--timeout", "60", "--format", "json");

        assertThat(run.status()).isEqualTo(4);
        assertThat(run.json().get("status").asText()).isEqualTo("limit");
    }

    @Test
    void aScenariosOptionsGiveWayToTheCommandLine() throws IOException {
        for (String file : new String[] {"domain-cook.pddl", "problem-cook.pddl"}) {
            Files.copy(Path.of(SEMANTICS, "either-goal", file), folder.resolve(file));
        }
        Files.writeString(folder.resolve("scenario.yaml"), "version: 1\noptions: {strategy: forward, timeout: 600}\n");

        assertThat(baton("solve", folder).out()).contains("Found by forward");
        assertThat(Run.startedAt(anHourAgo(), "solve", folder).err()).contains("time limit of 600 s");
        assertThat(Run.startedAt(anHourAgo(), "solve", folder, "--strategy", "refine", "--timeout", "7200")
                        .out())
                .contains("Found by refine");
    }

    @Test
    void theLimitOnGroundActionsReachesTheAgents() {
        Run run = baton("solve", EXAMPLE, "--max-ground-actions", "2");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--max-ground-actions");
    }

    @Test
    void anUnsolvableTaskPrintsNoIpcSteps() {
        Run run = baton("solve", SEMANTICS + "one-coin", "--format", "ipc");

        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("unsolvable");
    }

    @Test
    void aGraphHasLevelsAchieversGoalsAndOwnActions() throws IOException {
        JsonNode graphs = baton("graph", SEMANTICS + "relay", "--view", "dan", "--format", "json")
                .json()
                .get("graphs");

        assertThat(graphs).hasSize(1);
        assertThat(graphs.at("/0/fluents"))
                .map(JsonNode::toString)
                .contains("{\"fluent\":\"(= (parcel) s4)\",\"level\":4,\"achievers\":[\"dan\"],\"goal\":true}");
        assertThat(graphs.at("/0/actions"))
                .hasToString(
                        "[{\"action\":\"carry\",\"args\":[\"s3\",\"s4\"],\"level\":3,\"needs\":[\"(= (parcel) s3)\"],\"reaches\":[\"(= (parcel) s4)\"]}]");
    }

    @Test
    void withoutAViewEachAgentsGraphIsShown() {
        assertThat(baton("graph", EXAMPLE).out())
                .containsSubsequence("The graph of Coast", "The graph of Store", "The graph of Upland")
                .containsPattern("goal +\\(stocked salt\\) +by Store");
    }

    @Test
    void aloneAnAgentLearnsNothingFromItsPeers() {
        assertThat(baton("graph", EXAMPLE, "--view", "Coast", "--alone").out())
                .contains("(= (whereabouts salt) market)")
                .doesNotContain("(= (whereabouts salt) gate)", "Upland");
    }

    @Test
    void aGraphNamesTheGoalsThatItDoesNotReach() throws IOException {
        String task = SEMANTICS + "unknown-is-not-false";

        assertThat(baton("graph", task).out()).endsWith("Out of reach\n  goal  (inside)\n");
        assertThat(baton("graph", task, "--format", "json").json().at("/graphs/0/unreachedGoals"))
                .hasToString("[\"(inside)\"]");
    }

    @Test
    void graphRunsTheWholeTaskChecksFirst() {
        assertThat(baton("graph", SEMANTICS + "contradiction").status()).isEqualTo(2);
    }

    private static long anHourAgo() {
        return System.nanoTime() - Duration.ofHours(1).toNanos();
    }
}
