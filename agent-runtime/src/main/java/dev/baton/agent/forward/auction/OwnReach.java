package dev.baton.agent.forward.auction;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.forward.heuristic.Supplies;
import dev.baton.agent.forward.heuristic.Supplies.Supply;
import dev.baton.agent.forward.state.StateLayout;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.time.Timeline;
import dev.baton.agent.graph.Exploration;
import dev.baton.agent.graph.Rules;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Placement;
import dev.baton.agent.task.Task;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Relaxed plans by an agent's own operators alone, for one target at a time. They count what they use up. */
final class OwnReach {
    static final int OUT_OF_REACH = Exploration.UNREACHED;

    private final Task task;
    private final Vocabulary vocabulary;
    private final StateLayout layout;
    private final Tariff tariff;
    private final int[] prices;
    private final Rules rules;
    private final Exploration exploration;
    private final List<Supply> supplies;

    /** For each supply, the fluent that says that it has been filled. */
    private final int[] refilled;

    private final int[] finished;

    /** By fluent, since when it has held at the start of an errand, and the price of waiting for that. */
    private final long[] readyAt;

    private final int[] waits;
    private final int[] usedIn;
    private final IntArrayList pending = new IntArrayList();
    private final double[] used;
    private int[] state;
    private long ready;
    private int extraction;

    OwnReach(StateModel model, Tariff tariff) {
        this.task = model.task();
        this.vocabulary = task.vocabulary();
        this.layout = model.layout();
        this.tariff = tariff;
        this.prices = task.operators().stream()
                .mapToInt(operator -> tariff.of(operator, task.measures()))
                .toArray();
        this.rules = new Rules(task, operator -> tariff.of(operator, task.measures()));
        this.supplies = Supplies.of(task);
        this.refilled = new int[supplies.size()];
        for (int place = 0; place < refilled.length; place++) {
            int[] filled = {rules.newFluent()};
            refilled[place] = filled[0];
            Arrays.stream(supplies.get(place).refills()).forEach(trend -> rules.add(new int[] {trend}, filled, 0));
        }
        this.finished = task.operators().stream()
                .flatMap(operator ->
                        operator.part() instanceof Placement.End end ? Stream.of(end.flag()) : Stream.empty())
                .mapToInt(flag -> vocabulary.withValue(flag, Vocabulary.FALSE))
                .toArray();
        this.exploration = new Exploration(rules, Exploration.Combine.SUM);
        this.readyAt = new long[rules.fluentCount()];
        this.waits = new int[rules.fluentCount()];
        this.usedIn = new int[rules.size()];
        this.used = new double[supplies.size()];
        this.state = layout.initialState();
    }

    List<Supply> supplies() {
        return supplies;
    }

    /** The fluents that say that no action is running. */
    int[] finished() {
        return finished;
    }

    int priceOf(int operator) {
        return prices[operator];
    }

    /** Makes plans shun what a state has only after {@code from}, such as a truck that is still on the road. */
    void waitFor(int[] first, Timeline timeline, long from) {
        Arrays.fill(readyAt, 0);
        Arrays.fill(waits, 0);
        layout.forEachFluent(first, fluent -> {
            readyAt[fluent] = Math.max(0, timeline.writtenAt(vocabulary.variableOf(fluent)));
            waits[fluent] = tariff.ofTime(readyAt[fluent] - from);
        });
    }

    /** What follows explores only as far as it is asked to. The state must stay as it is meanwhile. */
    void startFrom(int[] some) {
        state = some;
        exploration.reset();
        layout.forEachFluent(state, fluent -> exploration.offer(fluent, waits[fluent]));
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

    /** The weight of a relaxed plan, or {@link #OUT_OF_REACH}. Adds its operators to the list. */
    int planFor(int[] fluents, IntArrayList operators) {
        Arrays.fill(used, 0);
        if (costOf(fluents) == OUT_OF_REACH) {
            return OUT_OF_REACH;
        }
        extraction++;
        ready = 0;
        int weight = 0;
        for (pending.add(fluents); !pending.isEmpty(); ) {
            int fluent = pending.removeLast();
            int rule = supporterOf(fluent);
            if (rule == Exploration.NO_RULE) {
                ready = Math.max(ready, readyAt[fluent]);
            } else if (usedIn[rule] != extraction) {
                usedIn[rule] = extraction;
                weight += rules.costOf(rule);
                pending.add(rules.conditionsOf(rule));
                take(rules.operatorOf(rule), operators);
            }
        }
        return weight;
    }

    /** The same for a plan that fills a supply. */
    int planToRefill(int supply, IntArrayList operators) {
        return supplies.get(supply).refills().length == 0
                ? OUT_OF_REACH
                : planFor(new int[] {refilled[supply]}, operators);
    }

    /** How much of a supply the last plan takes. */
    double usedOf(int supply) {
        return used[supply];
    }

    /** When all is there that the last plan takes from the state. */
    long readyTime() {
        return ready;
    }

    /**
     * What to reach first on the way to some fluents: the earliest need that lasts once it is met, such as a load on board.
     * Empty if there is none.
     */
    Optional<Integer> stageBefore(int[] fluents) {
        Comparator<Integer> byEffort = Comparator.<Integer>comparingInt(this::costOf)
                .thenComparingInt(need -> vocabulary.arityOf(vocabulary.variableOf(need)));
        return Arrays.stream(fluents)
                .filter(fluent -> costOf(fluent) != OUT_OF_REACH && supporterOf(fluent) != Exploration.NO_RULE)
                .flatMap(fluent -> Arrays.stream(rules.conditionsOf(supporterOf(fluent))))
                .filter(this::lasts)
                .boxed()
                .max(byEffort)
                .map(need -> stageBefore(new int[] {need}).orElse(need));
    }

    /** Whether a step that needs nothing else first gives the fluent, and that lasts. */
    boolean isOneLastingStepAway(int fluent) {
        return lasts(fluent)
                && Ints.all(rules.conditionsOf(supporterOf(fluent)), need -> supporterOf(need) == Exploration.NO_RULE);
    }

    /** Whether the step that gives the fluent swaps it for a like one, so that going anywhere else undoes it. */
    boolean isPlace(int fluent) {
        int symbol = vocabulary.symbolOf(vocabulary.variableOf(fluent));
        return giverOf(fluent)
                .filter(giver -> Ints.any(
                        giver.preconditions(),
                        before -> vocabulary.symbolOf(vocabulary.variableOf(before)) == symbol
                                && Ints.any(
                                        giver.effects(),
                                        effect -> vocabulary.variableOf(effect) == vocabulary.variableOf(before))))
                .isPresent();
    }

    private boolean lasts(int need) {
        return giverOf(need)
                        .filter(giver -> !(giver.part() instanceof Placement.Start))
                        .isPresent()
                && vocabulary.descriptionOf(vocabulary.variableOf(need)).isEmpty()
                && !isPlace(need);
    }

    private Optional<Operator> giverOf(int fluent) {
        int rule = layout.hasBit(fluent) && costOf(fluent) != OUT_OF_REACH ? supporterOf(fluent) : Exploration.NO_RULE;
        return rule == Exploration.NO_RULE || rules.operatorOf(rule) == Rules.NO_OPERATOR
                ? Optional.empty()
                : Optional.of(task.operators().get(rules.operatorOf(rule)));
    }

    /** What holds needs no rule, though one may be cheaper than the wait for it. */
    private int supporterOf(int fluent) {
        return layout.hasBit(fluent) && layout.holds(state, fluent)
                ? Exploration.NO_RULE
                : exploration.supporterOf(fluent);
    }

    private void take(int operator, IntArrayList operators) {
        if (operator != Rules.NO_OPERATOR) {
            operators.add(operator);
            for (int place = 0; place < used.length; place++) {
                used[place] += supplies.get(place).uses()[operator];
            }
        }
    }
}
