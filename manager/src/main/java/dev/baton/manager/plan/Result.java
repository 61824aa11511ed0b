package dev.baton.manager.plan;

import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.agent.plan.PlanView;
import dev.baton.manager.plan.validation.Quality;
import dev.baton.manager.plan.validation.Verdict.PrivateGoal;
import dev.baton.schema.Graph;
import dev.baton.schema.Strategy;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What came of a request to the {@link dev.baton.manager.solve.Solver}. */
public sealed interface Result {
    Effort effort();

    /**
     * A validated plan.
     *
     * @param strategy the one that found it
     * @param ipcTimes for each step, a time that VAL accepts; the steps of a temporal task have their own
     * @param view present where one agent's view was asked for; the private goals and the violated preferences are then
     *     that agent's alone
     */
    record Solved(
            Strategy strategy,
            List<String> roster,
            PartialOrderPlan plan,
            List<Integer> ipcTimes,
            Optional<PlanView> view,
            BigDecimal cost,
            Quality quality,
            List<PrivateGoal> privateGoals,
            Effort effort)
            implements Result {}

    /**
     * The dis-RPGs that were asked for.
     *
     * @param roster the agents that took part, to which the graphs' achievers refer
     * @param graphs by agent, in roster order
     */
    record Graphs(List<String> roster, Map<String, Graph> graphs, Effort effort) implements Result {}

    /** No plan or graph, for a reason that is written for the user. */
    record Stopped(Ending.Kind kind, String reason, Effort effort) implements Result {}
}
