package dev.baton.manager.solve.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.manager.lab.generate.ExperimentTasks;
import dev.baton.manager.solve.Team;
import dev.baton.manager.solve.Transcript;
import dev.baton.manager.task.TaskLoader;
import dev.baton.schema.Envelope;
import dev.baton.schema.Proposal;
import dev.baton.schema.Savings;
import dev.baton.schema.Strategy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the bundled scenarios are there to show. */
class ScenariosTest {
    private static final Path SCENARIOS = Path.of("../scenarios");

    @TempDir
    Path folder;

    static Stream<String> qualityTasks() {
        return ExperimentTasks.quality().stream().map(ExperimentTasks.Entry::name);
    }

    @ParameterizedTest
    @MethodSource("qualityTasks")
    void hauliersMatchTheirTwinAndWorkersFinishSooner(String name) {
        PartialOrderPlan team = team("quality/" + name).plan(Strategy.REFINE);
        PartialOrderPlan twin = team("quality/" + name + "-twin").plan(Strategy.REFINE);

        assertThat(team.steps()).hasSizeBetween(6, 17);
        if (name.startsWith("transport")) {
            assertThat(team.steps()).hasSizeLessThanOrEqualTo(twin.steps().size());
            assertThat(team.timeSteps()).isLessThanOrEqualTo(twin.timeSteps());
        } else {
            assertThat(team.timeSteps()).isLessThan(twin.timeSteps());
        }
    }

    @ParameterizedTest
    @CsvSource({"transport, 10", "picture, 8"})
    void fourTimesTheAgentsFindThePlanWithAtMostSixTimesTheMessages(String series, int actions) {
        Team two = team("scalability/" + series + "-2-agents");
        Team eight = team("scalability/" + series + "-8-agents");

        Transcript few = two.run(Strategy.REFINE);
        Transcript many = eight.run(Strategy.REFINE);

        assertThat(two.planFrom(few.reports()).steps()).hasSize(actions);
        assertThat(eight.planFrom(many.reports()).steps()).hasSize(actions);
        assertThat(many.traffic().messages())
                .isLessThanOrEqualTo(6 * few.traffic().messages());
    }

    /** The hauliers' truck is kept from the warehouse, so the parts have direct messages too. */
    @Test
    void withoutBatchingEachRefinementIsAMessageAndThePlanIsTheSame() {
        ExperimentTasks.Series.DISCREET_TRANSPORT.with(3).task().files().writeTo(folder);
        Team team = team(folder);

        Transcript batched = team.run(Strategy.REFINE);
        Transcript unbatched = team.withSavings(new Savings(false, true)).run(Strategy.REFINE);

        assertThat(refinementsByMessage(batched)).anyMatch(count -> count > 1);
        assertThat(refinementsByMessage(unbatched)).containsOnly(0, 1);
        assertThat(unbatched.sent()).anyMatch(envelope -> envelope.getPart() > 0 && envelope.getReceiver() != null);
        assertThat(unbatched.reports()).isEqualTo(batched.reports());
    }

    @Test
    void aWorkerThatAnotherCanStandInForKeepsQuietUnlessEqualsAreKept() {
        Team team = team("scalability/picture-4-agents");

        Transcript dropping = team.run(Strategy.REFINE);
        Transcript keeping = team.withSavings(new Savings(true, false)).run(Strategy.REFINE);

        assertThat(shareOfProposalsBy(3, dropping)).isLessThan(shareOfProposalsBy(3, keeping) / 2);
        assertThat(dropping.traffic().messages()).isLessThan(keeping.traffic().messages());
    }

    @Test
    void theHauliersMeetTheirDeadlinesAndNameNoTruckOrPrice() {
        Team team = team("cross-dock");

        Transcript run = team.run(Strategy.AUTO);

        assertThat(team.planFrom(run.reports()).steps())
                .filteredOn(step -> step.action().equals("deliver"))
                .hasSize(6);
        assertThat(run.sent().toString())
                .contains("inbound")
                .doesNotContain("lynx", "price-per-km", "fuel", "forklift");
    }

    @Test
    void theMillAndTheBakeryPlanOnSecretsThatNeverPassBetweenThem() {
        Team team = team("why-privacy");

        assertThat(team.steps(Strategy.AUTO)).contains("steep saffron", "rent windmill");
        assertThat(team.run(Strategy.AUTO).sent().toString())
                .contains("flour-delivered")
                .doesNotContain("saffron", "windmill");
    }

    @ParameterizedTest
    @CsvSource({
        "nothing, play-indoors hall",
        "(:private-goal (drums-dry)), play-outdoors garden",
        "(has-key hall), play-outdoors garden"
    })
    void theBandsWishMovesThePartyIndoorsIfItCan(String leftOut, String step) throws IOException {
        try (Stream<Path> files = Files.list(SCENARIOS.resolve("why-private-goals"))) {
            for (Path file :
                    files.filter(path -> !path.toString().endsWith(".trace")).toList()) {
                Files.writeString(
                        folder.resolve(file.getFileName()),
                        Files.readString(file).replace(leftOut, ""));
            }
        }

        assertThat(team(folder).steps(Strategy.AUTO)).contains(step);
    }

    private static double shareOfProposalsBy(int agent, Transcript run) {
        List<Envelope> proposals = run.sent().stream()
                .filter(envelope -> envelope.getBody() instanceof Proposal proposal
                        && !proposal.getRefinements().isEmpty())
                .toList();
        return (double) proposals.stream()
                        .filter(envelope -> envelope.getSender() == agent)
                        .count()
                / proposals.size();
    }

    private static List<Integer> refinementsByMessage(Transcript run) {
        return run.sent().stream()
                .filter(envelope -> envelope.getBody() instanceof Proposal)
                .map(envelope ->
                        ((Proposal) envelope.getBody()).getRefinements().size())
                .toList();
    }

    private static Team team(String scenario) {
        return team(SCENARIOS.resolve(scenario));
    }

    private static Team team(Path task) {
        return new Team(new TaskLoader(Limits.DEFAULT).folder(task), 0);
    }
}
