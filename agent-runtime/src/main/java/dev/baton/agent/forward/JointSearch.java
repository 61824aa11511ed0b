package dev.baton.agent.forward;

import dev.baton.agent.graph.Weights;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Message;
import dev.baton.agent.protocol.Progress;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.task.Agents;
import dev.baton.schema.Confirmation;
import dev.baton.schema.Performative;
import dev.baton.schema.States;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The rounds of one forward search. In each, every agent searches on a budget and proposes a batch of states; when some
 * of them may be goal states, all confirm them. Budgets double while no one makes progress, so that an easy stretch wastes
 * little work and a hard one few barriers.
 */
final class JointSearch {
    /** What to look for. */
    record Brief(int[] first, int hiddenGoals, RelaxedPlanHeuristic heuristic, boolean seeksPrivateGoals, int rounds) {}

    /** How the search ended. */
    sealed interface Result {
        /** {@code regret} counts the private goals, of all agents, that the path leaves unmet. */
        record Found(List<Step> path, int regret) implements Result {}

        /** {@code proven} unless some part of the space was left out. */
        record Nothing(boolean proven) implements Result {}
    }

    private static final long LEAST_WORK = 200_000;
    private static final long MOST_WORK = 3_200_000;
    private static final int LEAST_BATCH = 2;
    private static final int SHARE = 2;
    private static final int IDLE_BATCH = 64;
    private static final int NO_SOLUTION = -1;

    private final Model model;
    private final Brief brief;
    private final Progress progress;
    private final Function<Result, Turn> afterwards;
    private final StateSpace space;
    private final LocalSearch local;
    private final Proposals proposals;
    private long budget = LEAST_WORK;
    private int rounds;
    private int best = NO_SOLUTION;
    private int bestRegret = Integer.MAX_VALUE;

    JointSearch(Model model, List<Agents> groups, Brief brief, Progress progress, Function<Result, Turn> afterwards) {
        this.model = model;
        this.brief = brief;
        this.progress = progress;
        this.afterwards = afterwards;
        Tokens tokens = new Tokens(model.task(), model.layout(), groups, brief.first());
        this.space = new StateSpace(tokens.stateLength());
        int first = space.add(
                Arrays.copyOf(brief.first(), tokens.stateLength()),
                StateSpace.NONE,
                StateSpace.NONE,
                brief.hiddenGoals());
        this.local = new LocalSearch(model, space, brief.heuristic(), brief.seeksPrivateGoals());
        this.proposals = new Proposals(model, space, tokens);
        local.welcome(first);
    }

    Turn begin() {
        progress.forgetEstimate();
        return confirm(new int[] {0});
    }

    private Turn propose() {
        if (rounds++ == brief.rounds()) {
            return finish(false);
        }
        progress.nextRound();
        boolean closer = local.run(LEAST_WORK, budget);
        if (closer) {
            progress.noteEstimate(local.bestEstimate() / Weights.STEP);
        }
        Arrays.stream(local.takeGoalNodes()).forEach(node -> proposals.propose(node, true));
        Arrays.stream(local.takeFromOutbox(batchSize())).forEach(node -> proposals.propose(node, false));
        boolean idle = local.isExhausted() && proposals.batch().isEmpty();
        States body =
                new States(proposals.batch(), closer, idle, model.transitions().hasDoubted());
        return new Message(Performative.PROPOSE, body, proposals.statements()).then(this::evaluate);
    }

    /** Every peer evaluates each proposal, so a busy agent proposes only a share of its states. */
    private int batchSize() {
        int peers = Math.max(1, model.task().roster().peers().size());
        return Math.max(
                local.isExhausted() ? IDLE_BATCH / peers + 1 : LEAST_BATCH, local.evaluations() / (SHARE * peers));
    }

    private Turn evaluate(Inbox inbox) {
        if (inbox.all(States.class, States::getIdle)) {
            return finish(!inbox.any(States.class, States::getCutOff));
        }
        budget = inbox.any(States.class, States::getProgress) ? LEAST_WORK : Math.min(MOST_WORK, 2 * budget);
        int[] candidates = proposals.receive(inbox, local::welcome);
        return candidates.length == 0 ? propose() : confirm(candidates);
    }

    private Turn confirm(int[] candidates) {
        List<Integer> unmet = Arrays.stream(candidates)
                .mapToObj(candidate -> space.stateOf(proposals.nodeOf(candidate)))
                .map(state -> model.goals().unmet(state) == 0 ? model.goals().unmetPrivate(state) : NO_SOLUTION)
                .toList();
        return new Message(Performative.CONFIRM, new Confirmation(unmet)).then(inbox -> vote(candidates, inbox));
    }

    /** Of the candidates that all confirm, the one that meets most private goals wins, and then the cheapest. */
    private Turn vote(int[] candidates, Inbox inbox) {
        for (int i = 0; i < candidates.length; i++) {
            int position = i;
            List<Integer> answers = inbox.bodies(Confirmation.class).stream()
                    .map(body -> body.getUnmet().get(position))
                    .toList();
            int regret = answers.stream().mapToInt(Integer::intValue).sum();
            boolean better = regret < bestRegret
                    || (regret == bestRegret && proposals.costOf(candidates[i]) < proposals.costOf(best));
            if (!answers.contains(NO_SOLUTION) && better) {
                best = candidates[i];
                bestRegret = regret;
            }
        }
        boolean satisfied = best != NO_SOLUTION && (bestRegret == 0 || !brief.seeksPrivateGoals());
        return satisfied ? finish(false) : propose();
    }

    private Turn finish(boolean proven) {
        if (best == NO_SOLUTION) {
            return afterwards.apply(new Result.Nothing(proven));
        }
        return new PathExchange(model, proposals.pathTo(best), leg -> space.stateOf(proposals.nodeOf(leg.from())))
                .begin(path -> afterwards.apply(new Result.Found(path, bestRegret)));
    }
}
