package dev.baton.agent.forward;

import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Message;
import dev.baton.agent.protocol.Turn;
import dev.baton.schema.Confirmation;
import dev.baton.schema.Performative;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the proposed goal states of one search. Of those that all agents confirm, the one that meets most private
 * goals wins, then the lightest, then the one that asks least of its busiest agent.
 */
final class Election {
    /** {@code regret} counts the private goals, of all agents, that the proposed state leaves unmet. */
    record Winner(int proposal, int regret, int weight, int heaviestLoad) {}

    private static final Comparator<Winner> BEST_FIRST = Comparator.comparingInt(Winner::regret)
            .thenComparingInt(Winner::weight)
            .thenComparingInt(Winner::heaviestLoad);
    private static final int NO_SOLUTION = -1;

    private final GoalTest goals;
    private final Proposals proposals;
    private final int[] loadsAtStart;
    private @Nullable Winner winner;

    /** {@code loadsAtStart} has the weight of each agent's steps before the search. */
    Election(GoalTest goals, Proposals proposals, int[] loadsAtStart) {
        this.goals = goals;
        this.proposals = proposals;
        this.loadsAtStart = loadsAtStart;
    }

    /** The best of all the candidates so far. */
    Optional<Winner> winner() {
        return Optional.ofNullable(winner);
    }

    Turn confirm(int[] candidates, Supplier<Turn> afterwards) {
        List<Integer> unmet = Arrays.stream(candidates)
                .mapToObj(proposals::stateOf)
                .map(state -> goals.unmet(state) == 0 ? goals.unmetPrivate(state) : NO_SOLUTION)
                .toList();
        return new Message(Performative.CONFIRM, new Confirmation(unmet)).then(inbox -> {
            for (int position = 0; position < candidates.length; position++) {
                consider(candidates[position], answers(inbox, position));
            }
            return afterwards.get();
        });
    }

    private static List<Integer> answers(Inbox inbox, int position) {
        return inbox.bodies(Confirmation.class).stream()
                .map(body -> body.getUnmet().get(position))
                .toList();
    }

    private void consider(int proposal, List<Integer> answers) {
        if (answers.contains(NO_SOLUTION)) {
            return;
        }
        int[] loads = loadsAtStart.clone();
        proposals.pathTo(proposal).forEach(leg -> loads[leg.agent()] += leg.cost());
        Winner candidate = new Winner(
                proposal,
                answers.stream().mapToInt(Integer::intValue).sum(),
                Arrays.stream(loads).sum(),
                Arrays.stream(loads).max().orElse(0));
        if (winner == null || BEST_FIRST.compare(candidate, winner) < 0) {
            winner = candidate;
        }
    }
}
