package dev.baton.agent.refine;

import dev.baton.agent.graph.Weights;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Message;
import dev.baton.agent.protocol.Progress;
import dev.baton.agent.protocol.Statement;
import dev.baton.agent.protocol.Turn;
import dev.baton.schema.Call;
import dev.baton.schema.Confirmation;
import dev.baton.schema.Performative;
import dev.baton.schema.Relation;
import dev.baton.schema.Vote;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The paper's resolution process, for one agent.
 *
 * <pre>
 *   call ──► propose ──► vote ──► call ...
 *    │ ▲        ▲
 *    ▼ │        │ (private goals are unmet)
 *   confirm ────┴──► solution
 * </pre>
 */
final class Resolution {
    /** How long to search, and what to do if that gives neither a plan nor a proof that there is none. */
    record Patience(int rounds, Supplier<Turn> otherwise, RefineStrategy.SecondOpinion secondOpinion) {}

    private static final int ROUNDS_FOR_PRIVATE_GOALS = 200;
    private static final int HEAD_START = 20 * Weights.STEP;
    private static final int INCOMPLETE = -1;

    private final Planner planner;
    private final EmptyPlan start;
    private final Baton baton;
    private final Patience patience;
    private final Progress progress;
    private final PlanPool pool = new PlanPool();
    private final Map<Integer, Expansion> unfinished = new HashMap<>();
    private long roundsLeft;
    private @Nullable Solution best;

    Resolution(Planner planner, EmptyPlan start, Baton baton, Patience patience, Progress progress) {
        this.planner = planner;
        this.start = start;
        this.baton = baton;
        this.patience = patience;
        this.progress = progress;
        this.roundsLeft = patience.rounds();
    }

    Turn begin() {
        pool.add(new Candidate(0, null, null, start.reported(), 0), start.utility(planner), 0);
        return nextRound(List.of(0));
    }

    private Turn nextRound(List<Integer> leaders) {
        if (roundsLeft-- == 0) {
            return best == null ? patience.otherwise().get() : settleFor(best);
        }
        progress.nextRound();
        return call(leaders);
    }

    /** The baton agent picks the base plan among the most voted, and names its costliest open goal. */
    private Turn call(List<Integer> leaders) {
        if (baton.holder() != planner.self()) {
            return new Message(Performative.INFORM, new Call(Ballot.ABSTAIN, false)).then(inbox -> answer(inbox, null));
        }
        int id = pool.favouriteAmong(leaders);
        OpenGoal goal = unfinished.containsKey(id)
                ? null
                : costliestOpenGoal(planOf(id)).orElse(null);
        List<Statement> named = goal == null || goal.isChoice()
                ? List.of()
                : List.of(new Statement(Relation.GOAL, 0, goal.step(), 0, new int[] {goal.fluent()}));
        return new Message(Performative.CFP, new Call(id, goal != null), named).then(inbox -> answer(inbox, goal));
    }

    /** An agent names a peer's goal only if it may tell everyone concerned what that goal is. */
    private Optional<OpenGoal> costliestOpenGoal(PartialPlan plan) {
        return plan.openGoals().stream()
                .filter(goal -> goal.own() || !planner.task().visibility().isWithheld(goal.fluent()))
                .max(planner.utility().byCost().thenComparingInt(OpenGoal::step));
    }

    private Turn answer(Inbox inbox, @Nullable OpenGoal namedHere) {
        Call call = inbox.bodies(Call.class).get(baton.holder());
        Candidate candidate = pool.take(call.getPlan());
        Expansion resumed = unfinished.remove(candidate.id());
        if (resumed != null) {
            return propose(resumed);
        }
        PartialPlan base = planOf(candidate.id());
        Utility.Estimate estimate = planner.utility().estimate(base);
        progress.noteEstimate((estimate.common() + Math.max(estimate.hidden(), candidate.reported())) / Weights.STEP);
        if (!call.getHasGoal()) {
            return confirm(candidate, base);
        }
        OpenGoal goal =
                namedHere != null && namedHere.isChoice() ? namedHere : goalIn(inbox.statements(baton.holder()), base);
        return propose(
                new Expansion(planner, pool, candidate, base, goal, RefinementSearch.forGoal(planner, base, goal)));
    }

    private static @Nullable OpenGoal goalIn(List<Statement> call, PartialPlan base) {
        if (call.isEmpty()) {
            return null;
        }
        int step = call.get(0).step();
        int fluent = call.get(0).fluents()[0];
        return new OpenGoal(step, fluent, base.needs(step, fluent));
    }

    private Turn propose(Expansion expansion) {
        return expansion.propose().then(inbox -> {
            List<Integer> vetoes = expansion.evaluate(inbox, baton.holder());
            if (expansion.keepIfUnfinished(inbox)) {
                unfinished.put(expansion.planId(), expansion);
            }
            return vote(vetoes);
        });
    }

    private Turn vote(List<Integer> vetoes) {
        boolean cutOff = start.cutOff()
                || !planner.repertoire().isComplete()
                || planner.causality().wasOvercautious();
        Vote vote = new Vote(pool.favourite().orElse(Ballot.ABSTAIN), vetoes, cutOff);
        return new Message(Performative.ACCEPT_PROPOSAL, vote).then(this::count);
    }

    private Turn count(Inbox inbox) {
        List<Vote> votes = inbox.bodies(Vote.class);
        votes.forEach(vote -> vote.getVetoes().forEach(pool::strike));
        List<Integer> leaders = Ballot.leaders(votes, id -> !pool.isStruck(id));
        if (!leaders.isEmpty()) {
            baton.pass();
            return nextRound(leaders);
        } else if (inbox.any(Vote.class, vote -> vote.getPlan() != Ballot.ABSTAIN)) {
            return vote(List.of());
        } else if (best != null) {
            return settleFor(best);
        }
        return inbox.any(Vote.class, Vote::getCutOff)
                ? patience.otherwise().get()
                : Turn.unsolvable("the agents refined every partial plan, and each is a dead end");
    }

    /** The baton agent sees no open goal. Either another does and takes the baton, or the plan is a solution. */
    private Turn confirm(Candidate candidate, PartialPlan plan) {
        int unmet = plan.hasOwnOpenGoal()
                ? INCOMPLETE
                : planner.utility().unmetPrivateGoals(plan).size();
        return new Message(Performative.CONFIRM, new Confirmation(List.of(unmet))).then(inbox -> {
            List<Integer> answers = inbox.bodies(Confirmation.class).stream()
                    .map(body -> body.getUnmet().get(0))
                    .toList();
            if (answers.contains(INCOMPLETE)) {
                baton.passTo(agent -> answers.get(agent) == INCOMPLETE);
                return call(List.of(candidate.id()));
            }
            return accept(
                    candidate,
                    new Solution(
                            plan, answers.stream().mapToInt(Integer::intValue).sum()));
        });
    }

    private Turn accept(Candidate candidate, Solution solution) {
        if (solution.regret() == 0) {
            return solution.handIn(planner);
        }
        if (best == null) {
            roundsLeft = ROUNDS_FOR_PRIVATE_GOALS;
        }
        Candidate base = candidate;
        if (best == null || solution.regret() < best.regret()) {
            best = solution;
            base = candidate.withHeadStart(HEAD_START);
        }
        PartialPlan plan = solution.plan();
        return propose(new Expansion(planner, pool, base, plan, null, RefinementSearch.forPrivateGoals(planner, plan)));
    }

    private Turn settleFor(Solution solution) {
        return patience.secondOpinion().seek(solution.regret(), () -> solution.handIn(planner));
    }

    private PartialPlan planOf(int id) {
        return pool.get(id).toPlan(start.plan(), planner.vocabulary());
    }
}
