package dev.baton.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.baton.manager.plan.Effort;
import dev.baton.manager.plan.JointPlan;
import dev.baton.schema.MetricShare;
import dev.baton.schema.OwnStep;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Timing;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PlanTest {

    @Test
    void aScheduleHasTimesAndAMetric() {
        List<OwnStep> steps = List.of(
                new OwnStep(0, "boil", List.of(), new Timing(500L, 2_000L, null)),
                new OwnStep(1, "wait", List.of(), new Timing(0L, 4_000L, null)));
        PlanPart part = new PlanPart(
                dev.baton.schema.Strategy.FORWARD,
                steps,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                null,
                List.of(),
                new MetricShare(7.0, false, List.of("sweet")));
        JointPlan joint = new JointPlan(List.of("ann"), List.of(part));

        Plan plan = new Plan(
                joint.result(joint.asReviewed(), Optional.empty(), new Effort(1, Optional.empty(), Duration.ZERO)));

        assertThat(plan.steps()).extracting(Plan.Step::action).containsExactly("wait", "boil");
        assertThat(plan.timing(plan.steps().get(1)))
                .contains(new Plan.Timing(new BigDecimal("0.500"), new BigDecimal("2.000"), new BigDecimal("1.500")));
        assertThat(plan.makespan()).contains(new BigDecimal("4.000"));
        assertThat(plan.metric()).contains(BigDecimal.valueOf(7));
        assertThat(plan.violatedPreferences()).containsExactly("sweet");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plan.timing(new Plan.Step(1, 0, "bob", "wait", List.of())));
    }
}
