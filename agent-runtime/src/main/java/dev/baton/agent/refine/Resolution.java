package dev.baton.agent.refine;

import dev.baton.agent.graph.Weights;
import dev.baton.agent.message.CallMessage;
import dev.baton.agent.message.CallMessage.NamedGoal;
import dev.baton.agent.message.ConfirmationMessage;
import dev.baton.agent.message.ConfirmationMessage.Answer;
import dev.baton.agent.message.ConfirmationMessage.Confirmed;
import dev.baton.agent.message.ConfirmationMessage.Incomplete;
import dev.baton.agent.protocol.AgentProgress;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.refine.RefineResult.NoSolution;
import dev.baton.agent.refine.partial.OpenGoal;
import dev.baton.agent.refine.partial.PartialPlan;
import dev.baton.agent.refine.utility.Score;
import dev.baton.agent.refine.utility.Utility;
import dev.baton.agent.sharing.Agents;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The resolution process for one agent (Algorithm 3). {@link #round} is the body of its loop. */
final class Resolution {
    private static final int ROUNDS_FOR_PRIVATE_GOALS = 200;
    private static final int HEAD_START = 20 * Weights.STEP;

    /** After this many rounds without a solution, every other vote is a greedy one. */
    private static final int BALANCED_ROUNDS = 20;

    private final RefineContext context;
    private final EmptyPlan start;
    private final Baton baton;
    private final int extraRounds;
    private final AgentProgress progress;
    private final GoalSelection selection;
    private final PlanPool pool = new PlanPool();
    private final Voting voting;
    private final Map<Integer, BasePlanExpansion> unfinished = new HashMap<>();
    private long round;
    private long lastRound;
    private @Nullable SolutionPlan best;

    /** It has {@code rounds} for a first solution, and then {@code extraRounds} for a better one. */
    Resolution(
            RefineContext context, EmptyPlan start, Baton baton, long rounds, int extraRounds, AgentProgress progress) {
        this.context = context;
        this.start = start;
        this.baton = baton;
        this.lastRound = rounds;
        this.extraRounds = extraRounds;
        this.progress = progress;
        this.selection = new GoalSelection(context);
        this.voting = new Voting(context, pool, baton);
    }

    /** Starts with the empty plan as the only one in R. */
    Turn<RefineResult> run() {
        RefinementPlan empty = new RefinementPlan(0, null, null, baton.holder(), Agents.NONE, start.reported(), 0);
        Score score = start.utility(context);
        pool.add(empty, score, context.plugIns().biasFor(context, empty, start.plan(), score));
        return round(List.of(empty.id()));
    }

    /** Algorithm 3: selects an open goal, refines the base plan, evaluates all refinements and votes, until R is empty. */
    private Turn<RefineResult> round(List<Integer> mostVoted) {
        if (round++ == lastRound) {
            return Turn.done(bestOr(NoSolution.UNDECIDED));
        }
        progress.nextRound();
        return selectOpenGoal(mostVoted, /* mayYield= */ true)
                .then(expansion -> expansion.map(this::refineAndEvaluate).orElse(Turn.done(List.of())))
                .then(vetoes -> voting.vote(order(round), vetoes, hasCutOff()))
                .then(tally -> tally.plansLeft()
                        ? round(tally.winners())
                        : Turn.done(bestOr(tally.cutOff() ? NoSolution.UNDECIDED : NoSolution.PROVEN)));
    }

    /**
     * The baton agent picks the base plan among the most voted, and names its costliest open goal. Ends with the work
     * that this calls for, which is none where the plan turns out to be a solution.
     */
    private Turn<Optional<BasePlanExpansion>> selectOpenGoal(List<Integer> mostVoted, boolean mayYield) {
        if (baton.holder() != context.self()) {
            return Turn.exchange(CallMessage.WAITING).then(calls -> adopt(calls.from(baton.holder()), null));
        }
        RefinementPlan base = pool.get(pool.favouriteAmong(mostVoted, order(round - 1)));
        OpenGoal goal =
                unfinished.containsKey(base.id()) ? null : selection.choose(planOf(base), base.reported(), mayYield);
        CallMessage call = selection.call(base.id(), goal);
        return Turn.exchange(call).then(calls -> adopt(call, goal));
    }

    private Turn<Optional<BasePlanExpansion>> adopt(CallMessage call, @Nullable OpenGoal namedHere) {
        RefinementPlan candidate = pool.take(call.plan().orElseThrow());
        if (unfinished.containsKey(candidate.id())) {
            return Turn.done(Optional.ofNullable(unfinished.remove(candidate.id())));
        }
        PartialPlan base = planOf(candidate);
        Utility.Estimate estimate = context.utility().estimate(base);
        progress.noteEstimate((estimate.common() + Math.max(estimate.hidden(), candidate.reported())) / Weights.STEP);
        if (!call.hasGoal()) {
            return confirm(candidate, base);
        }
        OpenGoal goal = namedHere != null && namedHere.isChoice() ? namedHere : GoalSelection.goalOf(call, base);
        boolean takesPart =
                namedHere != null || call.goal().filter(NamedGoal::asksForHelp).isPresent();
        RefinementSearch search = RefinementSearch.forGoal(context, base, takesPart ? goal : null);
        return Turn.done(Optional.of(new BasePlanExpansion(context, pool, candidate, base, goal, search)));
    }

    /** Sends this agent's refinements, receives the others', and adds all to R. Ends with those that it vetoes. */
    private Turn<List<Integer>> refineAndEvaluate(BasePlanExpansion expansion) {
        return Turn.exchange(expansion.propose()).map(proposals -> {
            List<Integer> vetoes = expansion.evaluate(proposals, baton.holder());
            if (expansion.keepIfUnfinished(proposals)) {
                unfinished.put(expansion.planId(), expansion);
            }
            return vetoes;
        });
    }

    /** The baton agent names no open goal. Either an agent that has one takes the baton, or the plan is a solution. */
    private Turn<Optional<BasePlanExpansion>> confirm(RefinementPlan candidate, PartialPlan plan) {
        Answer own = plan.hasOwnOpenGoal()
                ? new Incomplete(selection.hasExclusiveGoal(plan))
                : new Confirmed(context.utility().unmetPrivateGoals(plan).size());
        return Turn.exchange(new ConfirmationMessage(List.of(own))).then(inbox -> {
            OptionalInt unmetPrivateGoals = ConfirmationMessage.tally(inbox.messages(), 0);
            if (unmetPrivateGoals.isPresent()) {
                return Turn.done(accept(candidate, new SolutionPlan(plan, unmetPrivateGoals.getAsInt())));
            }
            Answer claim = new Incomplete(inbox.any(message -> message.answers().contains(new Incomplete(true))));
            baton.passTo(agent -> inbox.from(agent).answers().contains(claim));
            return selectOpenGoal(List.of(candidate.id()), /* mayYield= */ false);
        });
    }

    /** The paper stops here. Baton goes on for a while: for unmet private goals, and else for a plan that scores less. */
    private Optional<BasePlanExpansion> accept(RefinementPlan candidate, SolutionPlan solution) {
        SolutionPlan before = best;
        boolean meetsMore = before == null || solution.unmetPrivateGoals() < before.unmetPrivateGoals();
        if (context.plugIns().arePluggedIn() ? meetsMore : solution.beats(before)) {
            best = solution;
        }
        if (before != null && before.unmetPrivateGoals() == 0) {
            pool.keepBelow(solution.unmetPrivateGoals() == 0 ? solution.score() : before.score());
            return Optional.empty();
        } else if (solution.unmetPrivateGoals() == 0) {
            lastRound = round + extraRounds;
            pool.keepBelow(solution.score());
            return Optional.empty();
        } else if (before == null) {
            lastRound = round + ROUNDS_FOR_PRIVATE_GOALS;
        }
        RefinementPlan base = meetsMore ? candidate.withHeadStart(HEAD_START) : candidate;
        RefinementSearch search = RefinementSearch.forPrivateGoals(context, solution.plan());
        return Optional.of(new BasePlanExpansion(context, pool, base, solution.plan(), null, search));
    }

    private PlanPool.Order order(long ofRound) {
        boolean stuck = best == null
                && ofRound > BALANCED_ROUNDS
                && context.plugIns().utility().isEmpty();
        return stuck && ofRound % 2 == 1 ? PlanPool.Order.GREEDY : PlanPool.Order.BALANCED;
    }

    private boolean hasCutOff() {
        return start.cutOff()
                || !context.ownSteps().isComplete()
                || context.causality().wasOvercautious();
    }

    private RefineResult bestOr(NoSolution otherwise) {
        return best == null ? otherwise : best;
    }

    private PartialPlan planOf(RefinementPlan candidate) {
        return candidate.toPlan(start.plan(), context.vocabulary());
    }
}
