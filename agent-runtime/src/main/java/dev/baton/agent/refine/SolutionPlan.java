package dev.baton.agent.refine;

import dev.baton.agent.forward.finish.Finishing;
import dev.baton.agent.forward.state.PathStep;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.StatePath;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.protocol.Conclusion;
import dev.baton.agent.protocol.PartBuilder;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.refine.partial.PartialPlan;
import dev.baton.agent.refine.partial.PlanStep;
import dev.baton.agent.refine.utility.Score;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Operator;
import dev.baton.schema.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A solution plan (Definition 12): all agents have confirmed that it has no open goal, and no refinement leaves a threat.
 *
 * @param unmetPrivateGoals of all agents together
 */
public record SolutionPlan(PartialPlan plan, int unmetPrivateGoals) implements RefineResult {
    /** Private goals count first. */
    boolean beats(@Nullable SolutionPlan other) {
        return other == null
                || unmetPrivateGoals < other.unmetPrivateGoals
                || (unmetPrivateGoals == other.unmetPrivateGoals && score() < other.score());
    }

    int score() {
        return Score.of(plan.weight(), plan.order().timeSteps());
    }

    /**
     * Hands in this agent's part. Every sequence of a complete, threat-free plan is valid, so steps that are not mutually consistent
     * need no search: each agent orders its own as in the one sequence that all agree on. That makes the plan a multi-agent concurrent plan (Definition 9).
     */
    Turn<Conclusion> handIn(RefineContext context) {
        PartBuilder part = new PartBuilder(context.task());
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
                if (!areMutuallyConsistent(step, plan.steps().get(sequence[j]), context.vocabulary())) {
                    part.order(id(sequence[j]), id(sequence[i]));
                }
            }
        }
        plan.orderings().toList().forEach(ordering -> part.order(id(ordering.before()), id(ordering.after())));
        plan.links().toList().forEach(link -> part.link(id(link.producer()), id(link.consumer()), link.fluent()));
        return part.handIn(Strategy.REFINE, fluent -> context.causality().holdsAfter(plan, sequence, fluent));
    }

    /** Beyond classical planning, the agreed sequence is timed and accounted for like a path that forward search has found. */
    Turn<Conclusion> finish(RefineContext context) {
        StateModel model = StateModel.of(context.graph());
        int[] state = model.layout().initialState();
        List<PathStep> steps = new ArrayList<>();
        for (int id : plan.order().sequence()) {
            PlanStep step = plan.steps().get(id);
            Operator variant = step.operator();
            PathStep taken = PathStep.ofPeer(step.effects(), List.of());
            if (variant != null) {
                // A variant may rest on a refutation that states do not show, and then stands for itself.
                PathStep own = Optional.ofNullable(
                                model.outcomes().of(context.ownSteps().originOf(variant), state))
                        .orElseGet(() -> Objects.requireNonNull(model.outcomes().of(variant, state)));
                taken = new PathStep(own.operator(), step.effects(), own.numbers(), own.length());
            }
            steps.add(taken);
            model.layout().advance(state, taken.knowledge(), taken.numbers());
        }
        return Finishing.finish(model, StatePath.empty(model.layout()).followedBy(steps), Strategy.REFINE)
                .map(Finishing.Finished::conclusion);
    }

    /**
     * Definition 8, for a complete plan: there a clash that involves a precondition would be a threat to its link. Two
     * effects on one variable agree only if both assign the same value.
     */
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
