package dev.baton.agent.forward.search;

import dev.baton.agent.forward.state.GoalTest;
import dev.baton.agent.forward.state.SearchSpace;
import dev.baton.agent.message.ConfirmationMessage;
import dev.baton.agent.message.ConfirmationMessage.Answer;
import dev.baton.agent.message.ConfirmationMessage.Confirmed;
import dev.baton.agent.message.ConfirmationMessage.Incomplete;
import dev.baton.agent.protocol.Turn;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the proposed goal states of one search. Of those that all agents confirm, the one that meets most private
 * goals wins, then the lightest, then the one that asks least of its busiest agent.
 */
final class GoalStates {

    record Winner(int proposal, int unmetPrivateGoals, int weight, int heaviestLoad) {}

    private static final Comparator<Winner> BEST_FIRST = Comparator.comparingInt(Winner::unmetPrivateGoals)
            .thenComparingInt(Winner::weight)
            .thenComparingInt(Winner::heaviestLoad);

    private final GoalTest goals;
    private final SearchSpace space;
    private final ToIntFunction<int[]> unmetWishes;
    private final ProposedStates proposals;
    private final int[] loadsAtStart;
    private @Nullable Winner winner;

    /** {@code loadsAtStart} has the weight of each agent's steps before the search. */
    GoalStates(
            GoalTest goals,
            SearchSpace space,
            ToIntFunction<int[]> unmetWishes,
            ProposedStates proposals,
            int[] loadsAtStart) {
        this.goals = goals;
        this.space = space;
        this.unmetWishes = unmetWishes;
        this.proposals = proposals;
        this.loadsAtStart = loadsAtStart;
    }

    /** The best of all the candidates so far. */
    Optional<Winner> winner() {
        return Optional.ofNullable(winner);
    }

    /** Has the candidates confirmed, which takes no phase if there are none. Ends with the {@link #winner()}. */
    Turn<Optional<Winner>> confirm(int[] candidates) {
        if (candidates.length == 0) {
            return Turn.done(winner());
        }
        List<Answer> answers = Arrays.stream(candidates).mapToObj(this::judge).toList();
        return Turn.exchange(new ConfirmationMessage(answers)).map(inbox -> {
            for (int position = 0; position < candidates.length; position++) {
                int proposal = candidates[position];
                ConfirmationMessage.tally(inbox.messages(), position).ifPresent(unmet -> consider(proposal, unmet));
            }
            return winner();
        });
    }

    /** Forgets the winner, whose path has turned out to be no plan. */
    void dismiss() {
        winner = null;
    }

    private Answer judge(int proposal) {
        int[] state = proposals.stateOf(proposal);
        return goals.unmet(state) == 0 && !space.isDead(proposals.nodeOf(proposal))
                ? new Confirmed(unmetWishes.applyAsInt(state))
                : new Incomplete(false);
    }

    private void consider(int proposal, int unmetPrivateGoals) {
        int[] loads = loadsAtStart.clone();
        proposals.pathTo(proposal).forEach(leg -> loads[leg.agent()] += leg.cost());
        Winner candidate = new Winner(
                proposal,
                unmetPrivateGoals,
                Arrays.stream(loads).sum(),
                Arrays.stream(loads).max().orElse(0));
        if (winner == null || BEST_FIRST.compare(candidate, winner) < 0) {
            winner = candidate;
        }
    }
}
