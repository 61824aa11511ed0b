package dev.baton.agent.forward.finish;

import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.StatePath;
import dev.baton.agent.message.NumberChange;
import dev.baton.agent.protocol.PartBuilder;
import dev.baton.agent.quantity.Objective;
import dev.baton.agent.quantity.Ticks;
import dev.baton.agent.task.Measures;
import dev.baton.agent.task.Measures.PricedGoal;
import dev.baton.schema.MetricShare;
import dev.baton.schema.Trait;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * What one agent's steps in a path cost, in a task that is not classical.
 *
 * @param cost what they add to {@code total-cost}
 * @param share its terms of the objective
 * @param violated the names of the violated preferences that it counts
 */
public record Accounts(Measures measures, double cost, double share, List<String> violated) {
    /** Agent 0 counts the makespan, which is in ticks. */
    public static Accounts of(StateModel model, StatePath path, long makespan) {
        Measures measures = model.measures();
        Objective objective = measures.objective();
        double cost = 0;
        double share = objective.base() + (model.self() == 0 ? objective.timeRate() * Ticks.inUnits(makespan) : 0);
        for (int position = 0; position < path.size(); position++) {
            if (path.step(position).operator() != null) {
                cost += gainAt(position, model, path, number -> number == measures.totalCost() ? 1 : 0);
                share += shareAt(position, model, path);
            }
        }
        List<PricedGoal> violated = measures.preferences().stream()
                .filter(preference ->
                        preference.counted() && !model.layout().meets(path.finalState(), preference.goal()))
                .toList();
        share += violated.stream().mapToDouble(PricedGoal::price).sum();
        return new Accounts(
                measures, cost, share, violated.stream().map(PricedGoal::name).toList());
    }

    /** What one of this agent's steps adds to the objective, apart from any makespan. */
    static double shareAt(int position, StateModel model, StatePath path) {
        Objective objective = model.measures().objective();
        return gainAt(position, model, path, objective::rateOf)
                + (model.measures().isTemporal() ? 0 : objective.timeRate());
    }

    void enterInto(PartBuilder part) {
        Objective objective = measures.objective();
        part.account(
                measures.has(Trait.COSTS) ? cost : null,
                objective.stated() ? new MetricShare(share, objective.maximize().orElse(null), violated) : null);
    }

    private static double gainAt(int position, StateModel model, StatePath path, IntToDoubleFunction rates) {
        double gain = 0;
        for (NumberChange change : path.step(position).numbers()) {
            double before =
                    change.sets() ? model.layout().numbers().valueOf(path.stateBefore(position), change.number()) : 0;
            gain += rates.applyAsDouble(change.number()) * (change.amount() - (Double.isNaN(before) ? 0 : before));
        }
        return gain;
    }
}
