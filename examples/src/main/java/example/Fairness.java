package example;

import dev.baton.spi.PlanView;
import dev.baton.spi.UtilityFunction;

/** An agent that minds doing more than all the others together. */
public final class Fairness implements UtilityFunction {
    @Override
    public String name() {
        return "fairness";
    }

    @Override
    public double rate(PlanView plan) {
        long own = plan.steps().stream()
                .filter(step -> step.agent().equals(plan.agent()))
                .count();
        long others = plan.steps().size() - own;
        return plan.defaultUtility() + Math.max(0, own - others);
    }
}
