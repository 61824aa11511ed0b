package dev.baton.agent.refine;

import dev.baton.agent.protocol.PartBuilder;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.task.Ints;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Vocabulary;
import dev.baton.schema.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * A plan that all agents have confirmed to be complete.
 *
 * @param regret how many private goals, of all agents, it leaves unmet
 */
record Solution(PartialPlan plan, int regret) {
    /** Private goals count first. */
    boolean beats(@Nullable Solution other) {
        return other == null || regret < other.regret || (regret == other.regret && score() < other.score());
    }

    int score() {
        return Score.of(plan.weight(), plan.order().timeSteps());
    }

    /**
     * Hands in this agent's part. Every sequence of a complete, threat-free plan is valid, so steps that are not mutually consistent
     * need no search: each agent orders its own as in the one sequence that all agree on.
     */
    Turn handIn(Planner planner) {
        PartBuilder part = new PartBuilder(planner.task());
        int[] sequence = plan.order().sequence();
        for (int i = 0; i < sequence.length; i++) {
            PlanStep step = plan.steps().get(sequence[i]);
            Operator operator = step.operator();
            if (operator == null) {
                part.addPeerStep(id(sequence[i]), step.preconditions(), step.effects());
                continue;
            }
            part.addOwnStep(id(sequence[i]), operator, step.effects());
            for (int j = 0; j < i; j++) {
                if (!areMutuallyConsistent(step, plan.steps().get(sequence[j]), planner.vocabulary())) {
                    part.order(id(sequence[j]), id(sequence[i]));
                }
            }
        }
        plan.orderings().toList().forEach(ordering -> part.order(id(ordering.before()), id(ordering.after())));
        plan.links().toList().forEach(link -> part.link(id(link.producer()), id(link.consumer()), link.fluent()));
        return part.handIn(Strategy.REFINE, fluent -> planner.causality().holdsAfter(plan, sequence, fluent));
    }

    /** Only effects can clash here: a clash with a precondition is a threat, and there are none. */
    private static boolean areMutuallyConsistent(PlanStep own, PlanStep other, Vocabulary vocabulary) {
        return Ints.all(
                own.effects(),
                effect -> Ints.all(
                        other.effects(),
                        rival -> vocabulary.variableOf(effect) != vocabulary.variableOf(rival)
                                || (effect == rival && vocabulary.isValue(effect))));
    }

    private static int id(int step) {
        return step < PartialPlan.FIRST_STEP ? PartBuilder.END : step - PartialPlan.FIRST_STEP;
    }
}
