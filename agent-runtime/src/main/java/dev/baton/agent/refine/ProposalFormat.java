package dev.baton.agent.refine;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.protocol.Message;
import dev.baton.agent.protocol.Statement;
import dev.baton.agent.task.Ints;
import dev.baton.agent.task.Task;
import dev.baton.schema.Performative;
import dev.baton.schema.Proposal;
import dev.baton.schema.RefinementStep;
import dev.baton.schema.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Writes refinements as a message, and reads a peer's. What the gate held back is simply missing from the result. */
final class ProposalFormat {
    static final int NONE = -1;

    private ProposalFormat() {}

    static Message write(Task task, PartialPlan base, List<RefinementSearch.Offer> offers, OptionalInt heldBack) {
        List<RefinementStep> bodies = new ArrayList<>();
        List<Statement> statements = new ArrayList<>();
        for (RefinementSearch.Offer offer : offers) {
            Refinement refinement = offer.refinement();
            List<Statement> own = statementsOf(base, refinement, bodies.size());
            // Without peers every fluent is public and private at once, and plans are compared by shared fluents only.
            boolean open = refinement.chosen() == null
                    && !task.roster().peers().isEmpty()
                    && own.stream().allMatch(said -> Ints.all(said.fluents(), task::isPublic));
            List<Integer> orderings = new ArrayList<>();
            refinement.orderings().forEach(ordering -> orderings.addAll(List.of(ordering.before(), ordering.after())));
            CausalLink support = refinement.support();
            bodies.add(new RefinementStep(
                    refinement.steps().stream().map(PlanStep::weight).toList(),
                    support == null ? NONE : support.producer(),
                    orderings,
                    offer.hiddenEstimate(),
                    open));
            statements.addAll(own);
        }
        return new Message(Performative.PROPOSE, new Proposal(bodies, heldBack.orElse(NONE)), statements);
    }

    /** {@code named} is the open goal of the round, if this agent has its variable. */
    static Refinement read(PartialPlan base, @Nullable OpenGoal named, Message message, int item) {
        RefinementStep body = ((Proposal) message.body()).getRefinements().get(item);
        List<Statement> statements = message.statements().stream()
                .filter(said -> said.item() == item)
                .toList();
        List<PlanStep> steps = new ArrayList<>();
        for (int weight : body.getStepCosts()) {
            int id = base.size() + steps.size();
            int[] effects = fluentsOf(statements, Relation.EFFECT, id);
            steps.add(new PlanStep(weight, fluentsOf(statements, Relation.PRECONDITION, id), effects, null));
        }
        List<OpenGoal> goals = new ArrayList<>();
        for (int fluent : fluentsOf(statements, Relation.PRECONDITION, PartialPlan.GOAL)) {
            goals.add(new OpenGoal(PartialPlan.GOAL, fluent, false));
        }
        List<CausalLink> links = new ArrayList<>();
        for (Statement said : statements) {
            for (int i = 0; said.relation() == Relation.LINK && i < said.fluents().length; i++) {
                links.add(new CausalLink(said.number(), said.step(), said.fluents()[i]));
            }
        }
        List<Ordering> orderings = new ArrayList<>();
        for (int i = 0; i < body.getOrderings().size(); i += 2) {
            orderings.add(
                    new Ordering(body.getOrderings().get(i), body.getOrderings().get(i + 1)));
        }
        CausalLink support = named == null || body.getSupporter() == NONE
                ? null
                : new CausalLink(body.getSupporter(), named.step(), named.fluent());
        return new Refinement(steps, goals, null, support, links, orderings);
    }

    private static List<Statement> statementsOf(PartialPlan base, Refinement refinement, int item) {
        List<Statement> statements = new ArrayList<>();
        int id = base.size();
        for (PlanStep step : refinement.steps()) {
            statements.add(new Statement(Relation.PRECONDITION, item, id, 0, step.preconditions()));
            statements.add(new Statement(Relation.EFFECT, item, id++, 0, step.effects()));
        }
        int[] goals = refinement.goals().stream().mapToInt(OpenGoal::fluent).toArray();
        statements.add(new Statement(Relation.PRECONDITION, item, PartialPlan.GOAL, 0, goals));
        for (CausalLink link : refinement.links()) {
            statements.add(
                    new Statement(Relation.LINK, item, link.consumer(), link.producer(), new int[] {link.fluent()}));
        }
        return statements;
    }

    private static int[] fluentsOf(List<Statement> statements, Relation relation, int step) {
        IntArrayList fluents = new IntArrayList();
        statements.stream()
                .filter(said -> said.relation() == relation && said.step() == step)
                .forEach(said -> fluents.add(said.fluents()));
        return fluents.toArray();
    }
}
