package dev.baton.agent.refine;

import dev.baton.agent.graph.Weights;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Message;
import dev.baton.agent.protocol.Progress;
import dev.baton.agent.protocol.Statement;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.task.Agents;
import dev.baton.schema.Call;
import dev.baton.schema.Confirmation;
import dev.baton.schema.Performative;
import dev.baton.schema.Ranking;
import dev.baton.schema.Vote;
import dev.baton.spi.VotingRule;
import java.util.Collections;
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
 *   call ──► propose ──► vote ──► call ..., or the best solution
 *    │ ▲        ▲         ▲
 *    ▼ │        │         │
 *   confirm ────┴─────────┘ (to meet private goals, or to find a better plan)
 * </pre>
 */
final class Resolution {
    private static final int ROUNDS_FOR_PRIVATE_GOALS = 200;
    private static final int HEAD_START = 20 * Weights.STEP;
    /** After this many rounds without a solution, every other vote is a hasty one. */
    private static final int CALM_ROUNDS = 20;

    private static final int INCOMPLETE = -1;
    private static final int NEEDS_BATON = -2;

    private final Planner planner;
    private final EmptyPlan start;
    private final Baton baton;
    private final Patience patience;
    private final Progress progress;
    private final Agenda agenda;
    private final PlanPool pool = new PlanPool();
    private final Map<Integer, Expansion> unfinished = new HashMap<>();
    private long round;
    private long lastRound;
    private @Nullable Solution best;

    Resolution(Planner planner, EmptyPlan start, Baton baton, Patience patience, Progress progress) {
        this.planner = planner;
        this.start = start;
        this.baton = baton;
        this.patience = patience;
        this.progress = progress;
        this.agenda = new Agenda(planner);
        this.lastRound = patience.rounds();
    }

    Turn begin() {
        Candidate empty = new Candidate(0, null, null, baton.holder(), Agents.NONE, start.reported(), 0);
        Score score = start.utility(planner);
        pool.add(empty, score, planner.preferences().biasFor(planner, empty, start.plan(), score));
        return nextRound(List.of(0));
    }

    private Turn nextRound(List<Integer> leaders) {
        if (round++ == lastRound) {
            return best == null ? patience.otherwise().get() : settleFor(best);
        }
        progress.nextRound();
        return call(leaders, /* mayYield= */ true);
    }

    /** The baton agent picks the base plan among the most voted, and names its costliest open goal. */
    private Turn call(List<Integer> leaders, boolean mayYield) {
        if (baton.holder() != planner.self()) {
            return new Message(Performative.INFORM, new Call(Ballot.ABSTAIN, false)).then(inbox -> answer(inbox, null));
        }
        Candidate base = pool.get(pool.favouriteAmong(leaders, mood(round - 1)));
        OpenGoal goal = unfinished.containsKey(base.id())
                ? null
                : goalToName(base, mayYield).orElse(null);
        return new Message(Performative.CFP, new Call(base.id(), goal != null), agenda.write(goal))
                .then(inbox -> answer(inbox, goal));
    }

    private Optional<OpenGoal> goalToName(Candidate base, boolean mayYield) {
        PartialPlan plan = planOf(base.id());
        return agenda.choose(plan).filter(goal -> !(mayYield && agenda.shouldYield(goal, plan, base.reported())));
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
        List<Statement> named = inbox.statements(baton.holder());
        OpenGoal goal = namedHere != null && namedHere.isChoice() ? namedHere : Agenda.read(named, base);
        boolean takesPart = namedHere != null || Agenda.asksForHelp(named);
        RefinementSearch search = RefinementSearch.forGoal(planner, base, takesPart ? goal : null);
        return propose(new Expansion(planner, pool, candidate, base, goal, search));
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
        Vote vote = new Vote(pool.favourite(mood(round)).orElse(Ballot.ABSTAIN), vetoes, cutOff);
        return new Message(Performative.ACCEPT_PROPOSAL, vote).then(this::count);
    }

    private PlanPool.Mood mood(long ofRound) {
        boolean impatient = best == null
                && ofRound > CALM_ROUNDS
                && planner.preferences().utility().isEmpty();
        return impatient && ofRound % 2 == 1 ? PlanPool.Mood.HASTY : PlanPool.Mood.BALANCED;
    }

    private Turn count(Inbox inbox) {
        List<Vote> votes = inbox.bodies(Vote.class);
        votes.forEach(vote -> vote.getVetoes().forEach(pool::strike));
        List<Integer> leaders = Ballot.leaders(votes, id -> !pool.isStruck(id));
        if (!leaders.isEmpty()) {
            baton.pass();
            return planner.preferences().rule().map(this::rank).orElseGet(() -> nextRound(leaders));
        } else if (inbox.any(Vote.class, vote -> vote.getPlan() != Ballot.ABSTAIN)) {
            return vote(List.of());
        } else if (best != null) {
            return settleFor(best);
        }
        return inbox.any(Vote.class, Vote::getCutOff)
                ? patience.otherwise().get()
                : Turn.unsolvable("the agents refined every partial plan, and each is a dead end");
    }

    /** Only the baton agent applies the rule, so agents cannot fall out over its result. */
    private Turn rank(VotingRule rule) {
        Ranking own = new Ranking(pool.favourites(mood(round), rule.rankingLength()));
        return new Message(Performative.INFORM, own).then(inbox -> {
            if (baton.holder() != planner.self()) {
                return nextRound(List.of());
            }
            List<String> roster = planner.preferences().roster();
            return nextRound(
                    rule.winners(new Rankings(roster, roster.get(planner.self()), inbox.bodies(Ranking.class))));
        });
    }

    /** The baton agent names no open goal. Either an agent that has one takes the baton, or the plan is a solution. */
    private Turn confirm(Candidate candidate, PartialPlan plan) {
        int unmet = plan.hasOwnOpenGoal()
                ? (agenda.hasExclusiveGoal(plan) ? NEEDS_BATON : INCOMPLETE)
                : planner.utility().unmetPrivateGoals(plan).size();
        return new Message(Performative.CONFIRM, new Confirmation(List.of(unmet))).then(inbox -> {
            List<Integer> answers = inbox.bodies(Confirmation.class).stream()
                    .map(body -> body.getUnmet().get(0))
                    .toList();
            int keenest = Collections.min(answers);
            if (keenest <= INCOMPLETE) {
                baton.passTo(agent -> answers.get(agent) == keenest);
                return call(List.of(candidate.id()), /* mayYield= */ false);
            }
            return accept(
                    candidate,
                    new Solution(
                            plan, answers.stream().mapToInt(Integer::intValue).sum()));
        });
    }

    /** The search goes on for a while: for the private goals if some are unmet, and else for a plan that scores less. */
    private Turn accept(Candidate candidate, Solution solution) {
        Solution before = best;
        boolean lessRegret = before == null || solution.regret() < before.regret();
        if (planner.preferences().arePluggedIn() ? lessRegret : solution.beats(before)) {
            best = solution;
        }
        if (before != null && before.regret() == 0) {
            pool.keepBelow(solution.regret() == 0 ? solution.score() : before.score());
            return vote(List.of());
        } else if (solution.regret() == 0) {
            lastRound = round + patience.polish();
            pool.keepBelow(solution.score());
            return vote(List.of());
        } else if (before == null) {
            lastRound = round + ROUNDS_FOR_PRIVATE_GOALS;
        }
        Candidate base = lessRegret ? candidate.withHeadStart(HEAD_START) : candidate;
        PartialPlan plan = solution.plan();
        return propose(new Expansion(planner, pool, base, plan, null, RefinementSearch.forPrivateGoals(planner, plan)));
    }

    private Turn settleFor(Solution solution) {
        Supplier<Turn> handIn = () -> solution.handIn(planner);
        return solution.regret() == 0 ? handIn.get() : patience.secondOpinion().seek(solution.regret(), handIn);
    }

    private PartialPlan planOf(int id) {
        return pool.get(id).toPlan(start.plan(), planner.vocabulary());
    }
}
