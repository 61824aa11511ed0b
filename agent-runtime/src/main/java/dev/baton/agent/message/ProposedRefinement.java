package dev.baton.agent.message;

import dev.baton.agent.message.packet.Packet;
import dev.baton.agent.message.packet.Statement;
import dev.baton.agent.plan.CausalLink;
import dev.baton.agent.plan.Ordering;
import dev.baton.schema.RefinementStep;
import dev.baton.schema.Relation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/**
 * A refinement as its difference from the base plan. What the gate held back is simply missing from it.
 *
 * @param stepWeights of the new steps, which take the next free ids
 * @param supporter the step that supports the named open goal
 * @param hiddenEstimate the change in the estimate for what the others cannot see
 * @param seenByAll whether the others see all of it
 */
public record ProposedRefinement(
        List<Integer> stepWeights,
        List<StepOutline> outlines,
        List<CausalLink> links,
        List<Ordering> orderings,
        OptionalInt supporter,
        int hiddenEstimate,
        boolean seenByAll) {

    /** Fluents of a new step, or new preconditions of the final one. */
    public record StepOutline(int step, int[] preconditions, int[] effects) {}

    public int[] preconditionsOf(int step) {
        return Packet.join(outlines.stream().filter(one -> one.step == step).map(StepOutline::preconditions));
    }

    public int[] effectsOf(int step) {
        return Packet.join(outlines.stream().filter(one -> one.step == step).map(StepOutline::effects));
    }

    /** Adds its statements, as those of the proposal's {@code item}. */
    RefinementStep encode(int item, List<Statement> statements) {
        for (StepOutline outline : outlines) {
            statements.add(new Statement(Relation.PRECONDITION, item, outline.step, 0, outline.preconditions));
            statements.add(new Statement(Relation.EFFECT, item, outline.step, 0, outline.effects));
        }
        for (CausalLink link : links) {
            statements.add(
                    new Statement(Relation.LINK, item, link.consumer(), link.producer(), new int[] {link.fluent()}));
        }
        List<Integer> pairs = Packet.toPairs(orderings, Ordering::before, Ordering::after);
        return new RefinementStep(stepWeights, supporter.orElse(Packet.NONE), pairs, hiddenEstimate, seenByAll);
    }

    static ProposedRefinement decode(RefinementStep body, List<Statement> statements) {
        List<StepOutline> outlines = new ArrayList<>();
        List<CausalLink> links = new ArrayList<>();
        for (Statement said : statements) {
            switch (said.relation()) {
                case PRECONDITION -> outlines.add(new StepOutline(said.step(), said.fluents(), Packet.NO_FLUENTS));
                case EFFECT -> outlines.add(new StepOutline(said.step(), Packet.NO_FLUENTS, said.fluents()));
                case LINK ->
                    Arrays.stream(said.fluents())
                            .forEach(fluent -> links.add(new CausalLink(said.number(), said.step(), fluent)));
                default -> {}
            }
        }
        return new ProposedRefinement(
                body.getStepCosts(),
                outlines,
                links,
                Packet.fromPairs(body.getOrderings(), Ordering::new),
                Packet.optional(body.getSupporter()),
                body.getHiddenEstimate(),
                body.getOpen());
    }
}
