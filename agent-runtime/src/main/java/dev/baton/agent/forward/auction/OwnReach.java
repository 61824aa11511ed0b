package dev.baton.agent.forward.auction;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.forward.heuristic.Supplies;
import dev.baton.agent.forward.heuristic.Supplies.Supply;
import dev.baton.agent.forward.state.StateLayout;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.graph.Exploration;
import dev.baton.agent.graph.Rules;
import dev.baton.agent.graph.Weights;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Placement;
import dev.baton.agent.task.Task;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Relaxed plans by an agent's own operators alone, for one target at a time. They count what they use up. */
final class OwnReach {
    static final int OUT_OF_REACH = Exploration.UNREACHED;

    private final Task task;
    private final StateLayout layout;
    private final Rules rules;
    private final int[] prices;
    private final Exploration exploration;
    private final IntConsumer offer;
    private final List<Supply> supplies;

    /** For each supply, the fluent that says that it has been filled. */
    private final int[] refilled;

    private final int[] finished;
    private final int[] usedIn;
    private final IntArrayList pending = new IntArrayList();
    private final double[] used;
    private int extraction;

    OwnReach(StateModel model, Weights weights) {
        this.task = model.task();
        this.layout = model.layout();
        this.rules = new Rules(model.task(), weights::of);
        this.supplies = Supplies.of(model.task());
        this.refilled = new int[supplies.size()];
        for (int place = 0; place < refilled.length; place++) {
            int[] filled = {rules.newFluent()};
            refilled[place] = filled[0];
            Arrays.stream(supplies.get(place).refills()).forEach(trend -> rules.add(new int[] {trend}, filled, 0));
        }
        this.prices = IntStream.range(0, rules.size()).map(rules::costOf).toArray();
        this.exploration = new Exploration(rules, prices, Exploration.Combine.SUM);
        this.offer = fluent -> exploration.offer(fluent, 0);
        this.finished = model.task().operators().stream()
                .flatMap(operator ->
                        operator.part() instanceof Placement.End end ? Stream.of(end.flag()) : Stream.empty())
                .mapToInt(flag -> model.task().vocabulary().withValue(flag, Vocabulary.FALSE))
                .toArray();
        this.usedIn = new int[rules.size()];
        this.used = new double[supplies.size()];
    }

    List<Supply> supplies() {
        return supplies;
    }

    /** The fluents that say that no action is running. */
    int[] finished() {
        return finished;
    }

    long work() {
        return exploration.work();
    }

    /** Starts from a state. What follows explores only as far as it is asked to. */
    void startFrom(int[] state) {
        exploration.reset();
        layout.forEachFluent(state, offer);
        exploration.begin();
    }

    /** The same, where each fluent of the state is to be had only at a price. */
    void startFrom(int[] state, IntUnaryOperator priceOf) {
        exploration.reset();
        layout.forEachFluent(state, fluent -> exploration.offer(fluent, priceOf.applyAsInt(fluent)));
        exploration.begin();
    }

    /** The sum of the costs of the fluents, or {@link #OUT_OF_REACH}. */
    int costOf(int... fluents) {
        long sum = 0;
        for (int fluent : fluents) {
            sum += exploration.spreadTo(fluent);
        }
        return (int) Math.min(OUT_OF_REACH, sum);
    }

    /** The weight of a relaxed plan, or {@link #OUT_OF_REACH}. Adds those of its operators that can be taken at once. */
    int planFor(int[] fluents, IntArrayList first) {
        if (costOf(fluents) == OUT_OF_REACH) {
            return OUT_OF_REACH;
        }
        extraction++;
        Arrays.fill(used, 0);
        int weight = 0;
        pending.add(fluents);
        while (!pending.isEmpty()) {
            int rule = exploration.supporterOf(pending.removeLast());
            if (rule != Exploration.NO_RULE && usedIn[rule] != extraction) {
                usedIn[rule] = extraction;
                weight += prices[rule];
                pending.add(rules.conditionsOf(rule));
                int operator = rules.operatorOf(rule);
                if (operator != Rules.NO_OPERATOR) {
                    for (int place = 0; place < used.length; place++) {
                        used[place] += supplies.get(place).uses()[operator];
                    }
                    if (exploration.costToEnable(rule) == 0) {
                        first.add(operator);
                    }
                }
            }
        }
        return weight;
    }

    /**
     * What to reach first on the way to some fluents: the earliest need that lasts once it is met, such as a load on board.
     * A need for a place does not, since going anywhere else undoes it. Empty if there is no such need.
     */
    Optional<Integer> stageBefore(int[] fluents) {
        Comparator<Integer> byEffort = Comparator.<Integer>comparingInt(this::costOf)
                .thenComparingInt(
                        need -> task.vocabulary().arityOf(task.vocabulary().variableOf(need)));
        return Arrays.stream(fluents)
                .filter(fluent -> costOf(fluent) > 0 && costOf(fluent) != OUT_OF_REACH)
                .flatMap(fluent -> Arrays.stream(rules.conditionsOf(exploration.supporterOf(fluent))))
                .filter(this::lasts)
                .boxed()
                .max(byEffort)
                .map(need -> stageBefore(new int[] {need}).orElse(need));
    }

    /** Whether a step that needs nothing else first gives the fluent, and that {@linkplain #stageBefore lasts}. */
    boolean isOneLastingStepAway(int fluent) {
        return costOf(fluent) != OUT_OF_REACH
                && lasts(fluent)
                && Ints.all(
                        rules.conditionsOf(exploration.supporterOf(fluent)),
                        need -> exploration.supporterOf(need) == Exploration.NO_RULE);
    }

    private boolean lasts(int need) {
        int rule = exploration.supporterOf(need);
        Vocabulary vocabulary = task.vocabulary();
        int variable = vocabulary.variableOf(need);
        if (rule == Exploration.NO_RULE
                || rules.operatorOf(rule) == Rules.NO_OPERATOR
                || !layout.hasBit(need)
                || vocabulary.descriptionOf(variable).isPresent()) {
            return false;
        }
        Operator supporter = task.operators().get(rules.operatorOf(rule));
        return !(supporter.part() instanceof Placement.Start)
                && !Ints.any(
                        supporter.preconditions(),
                        before -> vocabulary.symbolOf(vocabulary.variableOf(before)) == vocabulary.symbolOf(variable)
                                && Ints.any(
                                        supporter.effects(),
                                        effect -> vocabulary.variableOf(effect) == vocabulary.variableOf(before)));
    }

    /** The same for a plan that fills a supply. */
    int planToRefill(int supply, IntArrayList first) {
        return supplies.get(supply).refills().length == 0 ? OUT_OF_REACH : planFor(new int[] {refilled[supply]}, first);
    }

    /** How much of a supply the last plan takes. */
    double usedOf(int supply) {
        return used[supply];
    }
}
