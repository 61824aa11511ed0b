package dev.baton.agent.forward.search;

import dev.baton.agent.forward.heuristic.Evaluator;
import dev.baton.agent.forward.heuristic.PeerGoalCount;
import dev.baton.agent.forward.heuristic.SumEvaluator;
import dev.baton.agent.forward.state.SearchSpace;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.Tokens;
import dev.baton.agent.forward.time.Scheduling;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.message.SearchStartMessage;
import dev.baton.agent.message.StatesMessage;
import dev.baton.agent.message.StatesMessage.ProposedState;
import dev.baton.agent.protocol.AgentProgress;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Turn;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * The rounds of one forward search. In each, every agent searches on a budget and proposes a batch of states; when some
 * of them may be goal states, all confirm them. Budgets double while no one makes progress, so that an easy stretch wastes
 * little work and a hard one few barriers.
 */
public final class JointSearch {

    private static final long LEAST_WORK = 200_000;
    private static final long MOST_WORK = 3_200_000;
    private static final int LEAST_BATCH = 1;
    private static final int SHARE = 2;
    private static final int IDLE_BATCH = 64;

    private final StateModel model;
    private final AgentProgress progress;
    private final SearchTask task;
    private final int openedAfter;
    private final SearchTree tree;
    private final LocalSearch local;
    private final ProposedStates proposals;
    private final GoalStates goalStates;
    private long budget = LEAST_WORK;
    private int roundsWithoutProgress;
    private long work;
    private long workAtProgress;
    private boolean dismissed;

    JointSearch(SearchFactory searches, SearchTask task, Inbox<SearchStartMessage> starts) {

        this.model = searches.model();
        this.progress = searches.progress();
        this.task = task;
        this.openedAfter = progress.round();
        int[] first = task.kept().path().finalState();
        int peersGoals =
                starts.stream().mapToInt(SearchStartMessage::hiddenGoals).sum()
                        - starts.from(model.self()).hiddenGoals();
        int replaced = starts.stream().mapToInt(SearchStartMessage::replaced).sum();
        int heaviest = task.bound().map(bound -> replaced + bound.slack()).orElse(Integer.MAX_VALUE);
        Tokens tokens = new Tokens(model.task(), model.layout(), searches.groups(), first);
        SearchSpace space = new SearchSpace(Arrays.copyOf(first, tokens.stateLength()));
        PeerGoalCount peerGoals = new PeerGoalCount(peersGoals);
        Evaluator evaluator = new SumEvaluator(searches.heuristic(task), peerGoals);
        this.tree = new SearchTree(model, space, evaluator, task, heaviest);
        this.local = new LocalSearch(model, tree, evaluator, peerGoals, task);
        this.proposals = new ProposedStates(model, tree, tokens);
        this.goalStates = new GoalStates(
                model.goals(),
                space,
                state -> model.goals().unmet(task.wishes(), state),
                proposals,
                starts.stream().mapToInt(SearchStartMessage::kept).toArray());
    }

    public Turn<SearchResult> runFor(int rounds) {
        long last = (long) progress.round() + rounds;
        return runUntil(() -> progress.round() >= last);
    }

    /**
     * Pauses once no agent has come closer to the goal for {@code stalledRounds} rounds, and for half as much work as all the progress
     * before took. It does {@code leastWork} in any case.
     */
    public Turn<SearchResult> runUntilStalled(int stalledRounds, long leastWork) {
        roundsWithoutProgress = 0;
        long until = work + leastWork;
        return runUntil(() ->
                roundsWithoutProgress >= stalledRounds && work >= Math.max(until, workAtProgress + workAtProgress / 2));
    }

    /** The sum of the budgets so far, on which all agents agree. */
    public long work() {
        return work;
    }

    private Turn<SearchResult> runUntil(BooleanSupplier isOver) {
        if (isOver.getAsBoolean()) {
            return bestPathOr(new SearchResult.Paused());
        }
        return Turn.exchange(searchAlone()).then(inbox -> {
            if (inbox.all(StatesMessage::idle)) {
                return bestPathOr(new SearchResult.Exhausted(!inbox.any(StatesMessage::cutOff)));
            }
            adjustBudget(inbox.any(StatesMessage::progress));
            inbox.messages()
                    .forEach(message ->
                            message.deadEnds().forEach(proposal -> tree.space().markDead(proposals.nodeOf(proposal))));
            return goalStates
                    .confirm(proposals.receive(inbox, local::takeUp))
                    .then(winner -> winner.filter(best -> best.unmetPrivateGoals() <= task.unmetPrivateGoals())
                            .map(best -> spellOut(best, () -> runUntil(isOver)))
                            .orElseGet(() -> runUntil(isOver)));
        });
    }

    private StatesMessage searchAlone() {
        progress.nextRound();
        boolean closer = local.run(LEAST_WORK, budget);
        progress.countExpansions(local.evaluations());
        if (closer) {
            progress.noteEstimate(local.bestEstimate() / Weights.STEP);
        }
        Arrays.stream(local.takeGoalNodes()).forEach(node -> proposals.propose(node, true));
        Arrays.stream(local.takeFromOutbox(batchSize()))
                .forEach(node -> proposals.propose(node, local.meetsGoal(node)));
        List<ProposedState> batch = proposals.batch();
        return new StatesMessage(
                batch,
                closer,
                local.isExhausted() && batch.isEmpty(),
                tree.hasCutOff() || dismissed,
                openedAfter,
                local.takeDeadEnds());
    }

    /** Every peer evaluates each proposal, so a busy agent proposes only a share of its states. */
    private int batchSize() {
        int peers = Math.max(1, model.task().roster().peers().size());
        return Math.max(
                local.isExhausted() ? IDLE_BATCH / peers + 1 : LEAST_BATCH, local.evaluations() / (SHARE * peers));
    }

    private void adjustBudget(boolean closer) {
        work += budget;
        workAtProgress = closer ? work : workAtProgress;
        roundsWithoutProgress = closer ? 0 : roundsWithoutProgress + 1;
        budget = closer ? LEAST_WORK : Math.min(MOST_WORK, 2 * budget);
    }

    /** A plan that meets fewer private goals than the task asks for is better than none. */
    private Turn<SearchResult> bestPathOr(SearchResult withoutPlan) {
        return goalStates
                .winner()
                .map(best -> spellOut(
                        best,
                        () -> Turn.done(
                                withoutPlan instanceof SearchResult.Exhausted
                                        ? new SearchResult.Exhausted(false)
                                        : withoutPlan)))
                .orElse(Turn.done(withoutPlan));
    }

    /** An agent sees its constraints broken within a peer's leg only once the path is spelt out. */
    private Turn<SearchResult> spellOut(GoalStates.Winner winner, Supplier<Turn<SearchResult>> otherwise) {
        return new PathExchange(model, proposals, winner.proposal())
                .run()
                .map(task.kept().path()::followedBy)
                .then(path -> {
                    Turn<Boolean> holds = model.measures().needsCheckOfEachStep()
                            ? Scheduling.ofPlan(model, path).map(Optional::isPresent)
                            : Turn.done(true);
                    return holds.then(valid -> valid
                            ? Turn.done(new SearchResult.Solved(path, winner.unmetPrivateGoals()))
                            : dismiss(winner, otherwise));
                });
    }

    private Turn<SearchResult> dismiss(GoalStates.Winner winner, Supplier<Turn<SearchResult>> otherwise) {
        dismissed = true;
        goalStates.dismiss();
        tree.space().markDead(proposals.nodeOf(winner.proposal()));
        return otherwise.get();
    }
}
