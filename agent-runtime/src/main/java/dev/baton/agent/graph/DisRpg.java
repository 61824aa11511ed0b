package dev.baton.agent.graph;

import dev.baton.agent.ints.Ints;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Task;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * One agent's view of the distributed relaxed planning graph (Section 8). Beside the paper's level, each fluent has a cost: the sum
 * of the {@link Weights} of the actions that lead to it, which tells fluents of one level apart.
 */
public record DisRpg(Task task, Weights weights, Achievers achievers, Estimates levels, Estimates costs) {
    public static final int UNREACHED = Exploration.UNREACHED;

    DisRpg(Task task, Weights weights, Achievers achievers) {
        this(
                task,
                weights,
                achievers,
                new Estimates(task, new Rules(task, operator -> 1), Exploration.Combine.MAX),
                new Estimates(task, new Rules(task, weights::of), Exploration.Combine.SUM));
    }

    public int levelOf(int fluent) {
        return task.holdsInitially(fluent) ? 0 : least(fluent, levels::of);
    }

    public int costOf(int fluent) {
        return task.holdsInitially(fluent) ? 0 : least(fluent, costs::of);
    }

    /** The cost of getting the fluent from a new step, even if it holds at the start. */
    public int costToProduce(int fluent) {
        return least(fluent, costs::byAnyone);
    }

    public boolean reaches(Goal goal) {
        return goal.isMet(fluent -> levelOf(fluent) != UNREACHED);
    }

    /** The conjuncts of the global goal that this agent answers for, and that are missing from its graph. */
    public List<Goal> unreachedGoals() {
        return task.goals().stream().filter(goal -> !reaches(goal)).toList();
    }

    /** The sum over the global goal's conjuncts that the graph reaches, each by its cheapest option. */
    int costOfGoals() {
        long sum = 0;
        for (Goal goal : task.goals()) {
            long cheapest = goal.options().stream()
                    .mapToLong(option ->
                            Arrays.stream(option).mapToLong(this::costOf).sum())
                    .min()
                    .orElse(UNREACHED);
            sum += cheapest < UNREACHED ? cheapest : 0;
        }
        return (int) Math.min(Integer.MAX_VALUE, sum);
    }

    /** The private goals that are not plainly out of reach. */
    public List<Goal> reachablePrivateGoals() {
        return task.privateGoals().stream().filter(this::reaches).toList();
    }

    /** This agent's rules, weighted. */
    public Rules rules() {
        return costs.rules();
    }

    /** The costs and cheapest supporters under {@link #rules()}. */
    public Exploration exploration() {
        return costs.exploration();
    }

    /** An exclusion follows from any other value, also one that only a peer's step has mentioned. */
    private int least(int fluent, IntUnaryOperator estimate) {
        Vocabulary vocabulary = task.vocabulary();
        int least = estimate.applyAsInt(fluent);
        if (vocabulary.isExclusion(fluent)) {
            int[] fluents = vocabulary.fluentsOf(vocabulary.variableOf(fluent));
            for (int other : Ints.filter(fluents, known -> task.hidden().entails(known, fluent))) {
                least = Math.min(least, estimate.applyAsInt(other));
            }
        }
        return least;
    }
}
