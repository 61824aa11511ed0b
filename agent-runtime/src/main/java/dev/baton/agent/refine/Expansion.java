package dev.baton.agent.refine;

import dev.baton.agent.graph.Weights;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Message;
import dev.baton.agent.task.Agents;
import dev.baton.schema.Proposal;
import dev.baton.schema.RefinementStep;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The work on one base plan: this agent proposes, and evaluates everyone's proposals. It may take several rounds. */
final class Expansion {
    /** Sets a look-alike so far back that it is tried only if its twin leads nowhere. Dropping it could lose a plan. */
    private static final int LOOK_ALIKE = 5 * Weights.STEP;

    private final Planner planner;
    private final PlanPool pool;
    private final Candidate candidate;
    private final PartialPlan base;
    private final Score baseUtility;
    private final @Nullable OpenGoal named;
    private final RefinementSearch search;
    private final Likeness likeness;
    private boolean quiet;
    private List<RefinementSearch.Offer> offers = List.of();

    /** {@code named} is the open goal of the round, if there is one and this agent has its variable. */
    Expansion(
            Planner planner,
            PlanPool pool,
            Candidate candidate,
            PartialPlan base,
            @Nullable OpenGoal named,
            RefinementSearch search) {
        this.planner = planner;
        this.pool = pool;
        this.candidate = candidate;
        this.base = base;
        this.baseUtility = planner.utility()
                .of(base, planner.utility().estimate(base), candidate.reported())
                .plus(-candidate.headStart());
        this.named = named;
        this.search = search;
        Agents bystanders = planner.understudy().bystandersOf(candidate, base, named);
        this.likeness = new Likeness(planner, bystanders);
        this.quiet = planner.dropsEquals() && planner.understudy().mayKeepQuiet(bystanders, named);
    }

    int planId() {
        return candidate.id();
    }

    Message propose() {
        if (quiet) {
            quiet = false;
            return ProposalFormat.write(planner.task(), base, List.of(), OptionalInt.of(LOOK_ALIKE));
        }
        offers = search.next();
        return ProposalFormat.write(planner.task(), base, offers, search.heldBack());
    }

    /** Adds the proposals to the pool, from the baton agent's on, and returns those that this agent vetoes. */
    List<Integer> evaluate(Inbox inbox, int baton) {
        List<Integer> vetoes = new ArrayList<>();
        List<Proposal> proposals = inbox.bodies(Proposal.class);
        for (int turn = 0; turn < proposals.size(); turn++) {
            int agent = (baton + turn) % proposals.size();
            List<RefinementStep> bodies = proposals.get(agent).getRefinements();
            for (int item = 0; item < bodies.size(); item++) {
                Refinement refinement = agent == planner.self()
                        ? offers.get(item).refinement()
                        : ProposalFormat.read(base, named, inbox.messages().get(agent), item);
                evaluate(refinement, bodies.get(item), agent, vetoes);
            }
        }
        likeness.doubles().ifPresent(planner.understudy()::matchedBy);
        return vetoes;
    }

    /** Returns the base plan to the pool if some agent has more to propose for it, and says whether it did. */
    boolean keepIfUnfinished(Inbox inbox) {
        OptionalInt heldBack = inbox.bodies(Proposal.class).stream()
                .mapToInt(Proposal::getHeldBack)
                .filter(increase -> increase != ProposalFormat.NONE)
                .min();
        heldBack.ifPresent(increase -> pool.putBack(
                candidate.id(), new Score(baseUtility.spent() + increase / 2, baseUtility.ahead() + increase / 2)));
        return heldBack.isPresent();
    }

    private void evaluate(Refinement refinement, RefinementStep body, int proposer, List<Integer> vetoes) {
        PartialPlan plan = refinement.applyTo(base, planner.vocabulary());
        Candidate proposed = new Candidate(
                pool.nextId(),
                candidate,
                refinement,
                proposer,
                refinement.steps().isEmpty()
                        ? candidate.actors()
                        : candidate.actors().with(proposer),
                candidate.reported() + body.getHiddenEstimate(),
                candidate.headStart());
        Utility.Estimate estimate = planner.utility().estimate(plan);
        Score plain = planner.utility().of(plan, estimate, proposed.reported());
        Score score = plain.plus(-proposed.headStart());
        double bias = estimate.deadEnd() ? 0 : planner.preferences().biasFor(planner, proposed, plan, plain);
        Likeness.Verdict verdict =
                planner.dropsEquals() ? likeness.judge(refinement, proposer, body, score) : Likeness.Verdict.NEW;
        pool.add(proposed, score.plus(verdict == Likeness.Verdict.ALIKE ? LOOK_ALIKE : 0), bias);
        if (verdict == Likeness.Verdict.EQUAL) {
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
                && !planner.causality().supports(plan, support.producer(), support.fluent());
    }
}
