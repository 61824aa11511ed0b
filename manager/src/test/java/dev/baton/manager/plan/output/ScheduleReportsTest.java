package dev.baton.manager.plan.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.plan.Effort;
import dev.baton.manager.plan.JointPlan;
import dev.baton.manager.plan.Result;
import dev.baton.schema.Gap;
import dev.baton.schema.MetricShare;
import dev.baton.schema.OwnStep;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Strategy;
import dev.baton.schema.Timing;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** From the parts that agents report for a temporal task to each format. */
class ScheduleReportsTest {
    private static final List<String> ROSTER = List.of("ann", "bob");

    /** The glaze dries while the kiln is hot, so those two have a gap each way. */
    private static final PlanPart ANN = part(
            List.of(step(0, "sell<&>", 9_000, 0, null), step(1, "heat", 0, 6_000, null)),
            List.of(new Gap(2, 1, 1_500L), new Gap(1, 0, 2_999L)),
            new MetricShare(-2.5, true, List.of("gloss", "gloss")));

    private static final PlanPart BOB = part(
            List.of(
                    step(2, "dry", 500, 4_000, null),
                    step(3, "sweep", 1_000, 1_000, 250L),
                    step(4, "rest", 2_000, 1_250, null)),
            List.of(new Gap(1, 2, 500L), new Gap(4, 3, 100L)),
            new MetricShare(0.1, null, List.of("late")));

    @Test
    void theTextIsAScheduleInWhichSlackIsTheLeastRoomAlongTheGaps() {
        assertThat(PlanText.table(solved(Optional.empty()))).isEqualTo("""
                start    end  slack  agent  action
                0.000  6.000  2.999  ann    heat
                0.500  4.500  4.499  bob    dry
                1.000  2.000  0.250  bob    sweep
                2.000  3.250  0.350  bob    rest
                9.000  9.000  0.000  ann    sell<&>

                5 actions with a makespan of 9; cost 5; metric 2.4 (more is better).
                Found by forward in 0 s: 1 round, messages not counted.

                Violated preferences:
                  gloss  2 times
                  late
                """);
    }

    @Test
    void inTheCompetitionsFormOnlyADurativeStepHasADuration() {
        assertThat(PlanText.ipc(solved(Optional.empty())))
                .startsWith("0.000: (heat) [6.000]\n0.500: (dry) [4.000]\n")
                .endsWith("\n9.000: (sell<&>)\n");
    }

    @Test
    void theJsonHasTheTimesAndTheMetric() {
        assertThat(PlanJson.of(solved(Optional.empty())))
                .contains(
                        "{\"id\": 2, \"time\": 0, \"agent\": \"bob\", \"start\": 0.5, \"duration\": 4, \"slack\": 4.499, \"action\": \"dry\"",
                        "\"cost\": 5, \"makespan\": 9, \"metric\": 2.4, \"violated\": [\"gloss\",\"gloss\",\"late\"]");
    }

    @Test
    void theChartHasABarForEachDurativeStepAndKeepsNamesAsText() {
        String svg = PlanPicture.svg(solved(Optional.empty()));

        assertThat(svg)
                .contains("sell&lt;&amp;&gt;", "dry: from 0.5 to 4.5, with a slack of 4.499")
                .doesNotContain("sell<");
        assertThat(svg.lines().filter(line -> line.contains("class=\"slack\""))).hasSize(4);
        assertThat(svg.lines().filter(line -> line.startsWith("<rect x="))).hasSize(4);
    }

    @Test
    void aViewHasOnlyTheStartOfAPeersStep() {
        Result.Solved viewed = solved(Optional.of("ann"));

        assertThat(List.of(
                        PlanText.table(viewed), PlanJson.of(viewed), PlanPicture.svg(viewed), PlanPicture.dot(viewed)))
                .allSatisfy(text -> assertThat(text)
                        .contains("heat", "0.5")
                        .doesNotContain("dry", "4.499", "3.25", "1.25", "0.35")
                        .doesNotContainPattern("\\blate\\b"));
        assertThat(PlanPicture.svg(viewed).lines().filter(line -> line.startsWith("<rect x=")))
                .hasSize(1);
    }

    private static Result.Solved solved(Optional<String> viewer) {
        JointPlan joint = new JointPlan(ROSTER, List.of(ANN, BOB));
        return joint.result(joint.asReviewed(), viewer, new Effort(1, Optional.empty(), Duration.ZERO));
    }

    private static OwnStep step(int id, String action, long start, long duration, @Nullable Long leeway) {
        return new OwnStep(id, action, List.of(), new Timing(start, duration, leeway));
    }

    private static PlanPart part(List<OwnStep> steps, List<Gap> gaps, MetricShare share) {
        return new PlanPart(Strategy.FORWARD, steps, List.of(), List.of(), List.of(), List.of(), null, gaps, share);
    }
}
