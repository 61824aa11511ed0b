package dev.baton.agent.forward;

import dev.baton.agent.graph.Weights;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Message;
import dev.baton.agent.protocol.Progress;
import dev.baton.agent.protocol.Turn;
import dev.baton.schema.Outset;
import dev.baton.schema.Performative;
import dev.baton.schema.States;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * The rounds of one forward search. In each, every agent searches on a budget and proposes a batch of states; when some
 * of them may be goal states, all confirm them. Budgets double while no one makes progress, so that an easy stretch wastes
 * little work and a hard one few barriers.
 */
final class JointSearch {
    /** The rounds from a call to the next finding. */
    private record Run(BooleanSupplier isOver, Function<Finding, Turn> afterwards) {}

    private static final long LEAST_WORK = 200_000;
    private static final long MOST_WORK = 3_200_000;
    private static final int LEAST_BATCH = 1;
    private static final int SHARE = 2;
    private static final int IDLE_BATCH = 64;

    private final Model model;
    private final Progress progress;
    private final Brief brief;
    private final int openedAfter;
    private final LocalSearch local;
    private final Proposals proposals;
    private final Election election;
    private long budget = LEAST_WORK;
    private int roundsWithoutProgress;
    private long work;
    private long workAtProgress;

    JointSearch(Searches searches, Brief brief, List<Outset> outsets) {

        this.model = searches.model();
        this.progress = searches.progress();
        this.brief = brief;
        this.openedAfter = progress.round();
        int[] first = brief.kept().finalState();
        int peersGoals = outsets.stream().mapToInt(Outset::getHiddenGoals).sum()
                - outsets.get(model.self()).getHiddenGoals();
        int replaced = outsets.stream().mapToInt(Outset::getReplaced).sum();
        int heaviest = brief.bound().map(bound -> replaced + bound.slack()).orElse(Integer.MAX_VALUE);
        Tokens tokens = new Tokens(model.task(), model.layout(), searches.groups(), first);
        StateSpace space = new StateSpace(
                Arrays.copyOf(first, tokens.stateLength()),
                peersGoals,
                brief.bound().isPresent());
        this.local = new LocalSearch(model, space, searches.heuristic(brief), brief, heaviest);
        this.proposals = new Proposals(model, space, tokens);
        this.election = new Election(
                model.goals(),
                proposals,
                outsets.stream().mapToInt(Outset::getKept).toArray());
    }

    Turn runFor(int rounds, Function<Finding, Turn> afterwards) {
        long last = (long) progress.round() + rounds;
        return propose(new Run(() -> progress.round() >= last, afterwards));
    }

    /**
     * Pauses once no agent has come closer to the goal for {@code patience} rounds, and for half as much work as all the progress
     * before took. It does {@code leastWork} in any case.
     */
    Turn runUntilStalled(int patience, long leastWork, Function<Finding, Turn> afterwards) {
        roundsWithoutProgress = 0;
        long until = work + leastWork;
        return propose(new Run(
                () -> roundsWithoutProgress >= patience && work >= Math.max(until, workAtProgress + workAtProgress / 2),
                afterwards));
    }

    /** The sum of the budgets so far, on which all agents agree. */
    long work() {
        return work;
    }

    private Turn propose(Run run) {
        if (run.isOver().getAsBoolean()) {
            return finish(run, new Finding.Paused());
        }
        progress.nextRound();
        boolean closer = local.run(LEAST_WORK, budget);
        progress.countExpansions(local.evaluations());
        if (closer) {
            progress.noteEstimate(local.bestEstimate() / Weights.STEP);
        }
        Arrays.stream(local.takeGoalNodes()).forEach(node -> proposals.propose(node, true));
        Arrays.stream(local.takeFromOutbox(batchSize()))
                .forEach(node -> proposals.propose(node, local.meetsGoal(node)));
        States body = new States(
                proposals.batch(),
                closer,
                local.isExhausted() && proposals.batch().isEmpty(),
                model.transitions().hasDoubted(),
                openedAfter);
        return new Message(Performative.PROPOSE, body, proposals.statements()).then(inbox -> evaluate(run, inbox));
    }

    /** Every peer evaluates each proposal, so a busy agent proposes only a share of its states. */
    private int batchSize() {
        int peers = Math.max(1, model.task().roster().peers().size());
        return Math.max(
                local.isExhausted() ? IDLE_BATCH / peers + 1 : LEAST_BATCH, local.evaluations() / (SHARE * peers));
    }

    private Turn evaluate(Run run, Inbox inbox) {

        if (inbox.all(States.class, States::getIdle)) {
            return finish(run, new Finding.Exhausted(!inbox.any(States.class, States::getCutOff)));
        }
        boolean closer = inbox.any(States.class, States::getProgress);
        work += budget;
        workAtProgress = closer ? work : workAtProgress;
        roundsWithoutProgress = closer ? 0 : roundsWithoutProgress + 1;
        budget = closer ? LEAST_WORK : Math.min(MOST_WORK, 2 * budget);
        int[] candidates = proposals.receive(inbox, local::welcome);
        return candidates.length == 0 ? propose(run) : election.confirm(candidates, () -> settle(run));
    }

    private Turn settle(Run run) {
        return election.winner()
                .filter(winner -> winner.regret() <= brief.regret())
                .map(winner -> spellOut(run, winner))
                .orElseGet(() -> propose(run));
    }

    /** A plan that meets fewer private goals than the brief asks for is better than none. */
    private Turn finish(Run run, Finding withoutPlan) {
        return election.winner()
                .map(winner -> spellOut(run, winner))
                .orElseGet(() -> run.afterwards().apply(withoutPlan));
    }

    private Turn spellOut(Run run, Election.Winner winner) {
        return new PathExchange(model, proposals.pathTo(winner.proposal()), leg -> proposals.stateOf(leg.from()))
                .begin(steps ->
                        run.afterwards().apply(new Finding.Solved(brief.kept().followedBy(steps), winner.regret())));
    }
}
