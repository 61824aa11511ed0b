package dev.baton.manager.plan.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.plan.Ordering;
import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.agent.plan.PartialOrderPlan.CausalLink;
import dev.baton.agent.plan.PartialOrderPlan.Step;
import dev.baton.agent.plan.PlanView;
import dev.baton.broker.Tally;
import dev.baton.manager.plan.Effort;
import dev.baton.manager.plan.Result;
import dev.baton.manager.plan.validation.Quality;
import dev.baton.manager.plan.validation.Verdict.PrivateGoal;
import dev.baton.schema.Strategy;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PlanReportsTest {
    private static final Effort EFFORT = new Effort(3, Optional.of(new Tally(21, 42, 1930)), Duration.ofMillis(1304));
    private static final PartialOrderPlan PLAN = new PartialOrderPlan(
            List.of(
                    new Step(1, 0, "Ann", "boil", List.of("kettle")),
                    new Step(2, 0, "Bartholomew", "shop", List.of()),
                    new Step(3, 1, "Ann", "brew", List.of("tea", "pot"))),
            List.of(new Ordering(1, 3), new Ordering(2, 3)),
            List.of(new CausalLink(CausalLink.INIT, 2, "(coin)"), new CausalLink(3, CausalLink.GOAL, "(tea)")));

    @Test
    void theTableShowsTimeStepsDownAndThenTheMeasures() {
        assertThat(PlanText.table(solved("2.50", Optional.empty()))).isEqualTo("""
                time  agent        action
                   0  Ann          boil kettle
                      Bartholomew  shop
                   1  Ann          brew tea pot

                3 actions in 2 time steps, at most 2 at once; cost 2.5.
                Found by refine in 1.3 s: 3 rounds, 21 messages (42 deliveries, 1,930 bytes).

                Private goals:
                  not met  Ann  (rested)
                """);
    }

    @Test
    void ipcHasALineForEachStepInTheOrderOfItsOwnTimes() {
        assertThat(PlanText.ipc(solved("3", Optional.empty())))
                .isEqualTo("0: (shop)\n1: (boil kettle)\n2: (brew tea pot)\n");
    }

    @Test
    void jsonHasTheWholePlanAndAWholeCostAsAnInteger() {
        assertThat(PlanJson.of(solved("100.0", Optional.empty()))).isEqualToIgnoringWhitespace("""
                {"status": "solved", "strategy": "refine",
                 "steps": [{"id": 1, "time": 0, "agent": "Ann", "action": "boil", "args": ["kettle"]},
                           {"id": 2, "time": 0, "agent": "Bartholomew", "action": "shop", "args": []},
                           {"id": 3, "time": 1, "agent": "Ann", "action": "brew", "args": ["tea", "pot"]}],
                 "orderings": [[1, 3], [2, 3]],
                 "causalLinks": [{"from": "init", "to": 2, "fluent": "(coin)"},
                                 {"from": 3, "to": "goal", "fluent": "(tea)"}],
                 "privateGoals": [{"agent": "Ann", "goal": "(rested)", "met": false}],
                 "metrics": {"actions": 3, "timeSteps": 2, "parallelism": 2, "cost": 100,
                             "rounds": 3, "messages": 21, "deliveries": 42, "bytes": 1930, "seconds": 1.3}}""");
    }

    @Test
    void aViewShowsNoPeersActionOrLink() {
        Result.Solved viewed = solved(
                "3",
                Optional.of(new PlanView(
                        "Ann", Map.of(2, new PlanView.Outline(List.of(), List.of("(leaves)"))), List.of())));

        assertThat(List.of(PlanText.table(viewed), PlanJson.of(viewed)))
                .allSatisfy(
                        text -> assertThat(text).contains("boil", "(leaves)").doesNotContain("shop", "(coin)"));
    }

    private static Result.Solved solved(String cost, Optional<PlanView> view) {
        return new Result.Solved(
                Strategy.REFINE,
                List.of("Ann", "Bob"),
                PLAN,
                List.of(1, 0, 2),
                view,
                new BigDecimal(cost),
                Quality.NONE,
                List.of(new PrivateGoal("Ann", "(rested)", false)),
                EFFORT);
    }
}
