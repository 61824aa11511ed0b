package dev.baton.agent.refine;

import dev.baton.agent.graph.Weights;
import dev.baton.agent.message.ProposalMessage;
import dev.baton.agent.message.ProposedRefinement;
import dev.baton.agent.plan.CausalLink;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.refine.partial.OpenGoal;
import dev.baton.agent.refine.partial.PartialPlan;
import dev.baton.agent.refine.partial.Refinement;
import dev.baton.agent.refine.utility.Score;
import dev.baton.agent.refine.utility.Utility;
import dev.baton.agent.sharing.Agents;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The work on one base plan: this agent proposes, and evaluates everyone's proposals. It may take several rounds. */
final class BasePlanExpansion {
    /** Sets a look-alike so far back that it is tried only if its twin leads nowhere. Dropping it could lose a plan. */
    private static final int LOOK_ALIKE = 5 * Weights.STEP;

    private final RefineContext context;
    private final PlanPool pool;
    private final RefinementPlan candidate;
    private final PartialPlan base;
    private final Score baseUtility;
    private final @Nullable OpenGoal named;
    private final RefinementSearch search;
    private final Duplicates duplicates;
    private boolean holdsBack;
    private List<RefinementSearch.Offer> offers = List.of();

    /** {@code named} is the open goal of the round, if there is one and this agent has its variable. */
    BasePlanExpansion(
            RefineContext context,
            PlanPool pool,
            RefinementPlan candidate,
            PartialPlan base,
            @Nullable OpenGoal named,
            RefinementSearch search) {
        this.context = context;
        this.pool = pool;
        this.candidate = candidate;
        this.base = base;
        this.baseUtility = context.utility()
                .of(base, context.utility().estimate(base), candidate.reported())
                .plus(-candidate.headStart());
        this.named = named;
        this.search = search;
        Agents uninvolved = context.mirrors().uninvolvedIn(candidate, base, named);
        this.duplicates = new Duplicates(context, uninvolved);
        this.holdsBack = context.dropsEquals() && context.mirrors().mayHoldBack(uninvolved, named);
    }

    int planId() {
        return candidate.id();
    }

    ProposalMessage propose() {
        if (holdsBack) {
            holdsBack = false;
            return new ProposalMessage(List.of(), OptionalInt.of(LOOK_ALIKE));
        }
        offers = search.next();
        return new ProposalMessage(
                offers.stream()
                        .map(offer -> offer.refinement().toProposal(base, offer.hiddenEstimate(), context.task()))
                        .toList(),
                search.heldBack());
    }

    /** Rates the proposals and adds them to the pool, from the baton agent's on. Returns those that it vetoes. */
    List<Integer> evaluate(Inbox<ProposalMessage> inbox, int baton) {
        List<Integer> vetoes = new ArrayList<>();
        List<ProposalMessage> proposals = inbox.messages();
        for (int turn = 0; turn < proposals.size(); turn++) {
            int agent = (baton + turn) % proposals.size();
            List<ProposedRefinement> bodies = proposals.get(agent).refinements();
            for (int item = 0; item < bodies.size(); item++) {
                Refinement refinement = agent == context.self()
                        ? offers.get(item).refinement()
                        : Refinement.of(bodies.get(item), base, named);
                evaluate(refinement, bodies.get(item), agent, vetoes);
            }
        }
        duplicates.matchers().ifPresent(context.mirrors()::matchedBy);
        return vetoes;
    }

    /**
     * Returns the base plan to the pool if some agent has more to propose for it, and says whether it did. A plan that
     * is not returned, and got no refinement, is a dead-end plan (Definition 11).
     */
    boolean keepIfUnfinished(Inbox<ProposalMessage> inbox) {
        OptionalInt heldBack = inbox.stream()
                .flatMapToInt(proposal -> proposal.heldBack().stream())
                .min();
        heldBack.ifPresent(increase -> pool.putBack(
                candidate.id(), new Score(baseUtility.spent() + increase / 2, baseUtility.ahead() + increase / 2)));
        return heldBack.isPresent();
    }

    private void evaluate(Refinement refinement, ProposedRefinement body, int proposer, List<Integer> vetoes) {
        PartialPlan plan = refinement.applyTo(base, context.vocabulary());
        RefinementPlan proposed = new RefinementPlan(
                pool.nextId(),
                candidate,
                refinement,
                proposer,
                refinement.steps().isEmpty()
                        ? candidate.actors()
                        : candidate.actors().with(proposer),
                candidate.reported() + body.hiddenEstimate(),
                candidate.headStart());
        Utility.Estimate estimate = context.utility().estimate(plan);
        Score plain = context.utility().of(plan, estimate, proposed.reported());
        Score score = plain.plus(-proposed.headStart());
        double bias = estimate.deadEnd() ? 0 : context.plugIns().biasFor(context, proposed, plan, plain);
        Duplicates.Verdict verdict =
                context.dropsEquals() ? duplicates.judge(refinement, proposer, body, score) : Duplicates.Verdict.NEW;
        pool.add(proposed, score.plus(verdict == Duplicates.Verdict.ALIKE ? LOOK_ALIKE : 0), bias);
        if (verdict == Duplicates.Verdict.EQUAL) {
            pool.take(proposed.id());
        } else if (estimate.deadEnd() || isUnfounded(refinement.support(), plan)) {
            pool.strike(proposed.id());
            vetoes.add(proposed.id());
        }
    }

    /** Whether the link closes a goal of this agent's with a step that, as far as it is told, does not provide the fluent. */
    private boolean isUnfounded(@Nullable CausalLink support, PartialPlan plan) {
        return support != null
                && base.needs(support.consumer(), support.fluent())
                && !context.causality().supports(plan, support.producer(), support.fluent());
    }
}
