package dev.baton.agent.refine.utility;

import com.carrotsearch.hppc.LongHashSet;
import dev.baton.agent.plan.CausalLink;
import dev.baton.agent.refine.partial.Causality;
import dev.baton.agent.refine.partial.OpenGoal;
import dev.baton.agent.refine.partial.PartialPlan;
import java.util.List;

/** The effects of a plan's steps. A step that undoes what it needs uses the effect up, so each serves only one such. */
final class EffectSupply {
    private static final int NEW_STEP = -1;

    private final PartialPlan plan;
    private final Causality causality;
    private final List<CausalLink> links;
    private final LongHashSet usedUp = new LongHashSet();
    private final LongHashSet paidFor = new LongHashSet();

    EffectSupply(PartialPlan plan, Causality causality) {
        this.plan = plan;
        this.causality = causality;
        this.links = plan.links().toList();
        for (CausalLink link : links) {
            if (usesUp(link.consumer(), link.fluent())) {
                usedUp.add(key(link.producer(), link.fluent()));
            }
        }
    }

    PartialPlan plan() {
        return plan;
    }

    List<CausalLink> links() {
        return links;
    }

    /** Whether the goal needs a new step, beyond those that earlier claims need. */
    boolean needsNewStep(OpenGoal goal) {
        int fluent = goal.fluent();
        boolean exclusive = usesUp(goal.step(), fluent);
        for (int step = 0; step < plan.size(); step++) {
            if (couldSupport(step, goal) && (!exclusive || usedUp.add(key(step, fluent)))) {
                return false;
            }
        }
        boolean first = paidFor.add(fluent);
        boolean needsAnother = exclusive && !usedUp.add(key(NEW_STEP, fluent));
        return first || needsAnother;
    }

    /** Whether the step provides the goal's fluent, and no other must undo it in between. */
    boolean couldSupport(int producer, OpenGoal goal) {
        if (!plan.order().allows(producer, goal.step()) || !causality.supports(plan, producer, goal.fluent())) {
            return false;
        }
        for (int step = PartialPlan.FIRST_STEP; step < plan.size(); step++) {
            if (plan.order().isBetween(step, producer, goal.step()) && usesUp(step, goal.fluent())) {
                return false;
            }
        }
        return true;
    }

    boolean usesUp(int step, int fluent) {
        return causality.undoes(plan.steps().get(step).effects(), fluent);
    }

    private static long key(int step, int fluent) {
        return (long) step << 32 | fluent;
    }
}
