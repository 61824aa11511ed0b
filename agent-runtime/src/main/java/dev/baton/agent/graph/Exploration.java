package dev.baton.agent.graph;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the cheapest way to each fluent under some {@link Rules}, by Dijkstra's algorithm. One instance serves any
 * number of explorations without allocating: {@link #reset()}, then {@link #offer}, then {@link #spread}.
 *
 * <p>Search spends most of its time here, so all lists lie end to end in flat arrays.
 */
public final class Exploration {
    public static final int UNREACHED = Integer.MAX_VALUE;
    public static final int NO_RULE = -1;

    /** Sums of costs can double with each level, so they stop growing here. */
    private static final int CEILING = 1 << 29;

    private static final int COUNT_BITS = 22;
    private static final long COUNT_MASK = (1L << COUNT_BITS) - 1;

    /** How the costs of a rule's conditions combine. */
    public enum Combine {
        /** With rules that cost 1, this gives the levels of a planning graph. */
        MAX,
        SUM
    }

    private final boolean sum;
    private final IntLists triggered;
    private final IntLists effects;
    private final int[] ruleCost;
    private final int[] unconditional;
    /** For each rule, the cost of the conditions reached, and in the low bits the number still missing. */
    private final long[] progress;

    private final long[] freshProgress;

    /** The rules whose last condition is the fluent being settled. */
    private final int[] enabled;

    private final int[] cost;
    private final int[] supporter;
    private final BucketQueue queue = new BucketQueue();
    private int target = -1;
    private long work;

    public Exploration(Rules rules, Combine combine) {
        this(rules, IntStream.range(0, rules.size()).map(rules::costOf).toArray(), combine);
    }

    /** Explores with other costs than the rules' own. */
    public Exploration(Rules rules, int[] ruleCost, Combine combine) {
        this.ruleCost = ruleCost;
        sum = combine == Combine.SUM;
        effects = IntLists.of(rules.size(), rules::effectsOf);
        triggered = IntLists.of(rules.size(), rules::conditionsOf).inverse(rules.fluentCount());

        freshProgress = new long[rules.size()];
        IntArrayList free = new IntArrayList();
        for (int rule = 0; rule < rules.size(); rule++) {

            freshProgress[rule] = rules.conditionsOf(rule).length;
            if (freshProgress[rule] == 0) {
                free.add(rule);
            }
        }
        enabled = new int[rules.size() + 1];
        unconditional = free.toArray();
        progress = freshProgress.clone();
        cost = new int[rules.fluentCount()];
        supporter = new int[rules.fluentCount()];
    }

    public void reset() {
        System.arraycopy(freshProgress, 0, progress, 0, progress.length);
        Arrays.fill(cost, UNREACHED);
        queue.clear();
        work += (2L * progress.length + cost.length) / 16;
    }

    /** Says that the fluent can be had at this price without any rule. */
    public void offer(int fluent, int price) {
        if (price < cost[fluent]) {
            improve(fluent, price, NO_RULE);
        }
    }

    /** Makes each exploration stop once the cost of this fluent, and of all that is cheaper, is final. */
    public void stopAt(int fluent) {
        target = fluent;
    }

    /** Comes after the offers, where {@link #spreadTo} is to take the place of {@link #spread}. */
    public void begin() {
        fire(unconditional, unconditional.length);
        work += unconditional.length;
    }

    /** Goes on until the cost of a fluent is final, and returns it. */
    public int spreadTo(int wanted) {
        while (queue.advance() && queue.leastCost() < costOf(wanted)) {
            int price = queue.leastCost();
            int fluent = queue.remove();
            if (price == cost[fluent]) {
                settle(fluent, price);
            }
        }
        return costOf(wanted);
    }

    public void spread() {
        begin();
        while (queue.advance()) {
            int price = queue.leastCost();
            int fluent = queue.remove();
            if (fluent == target) {
                return;
            } else if (price == cost[fluent]) {
                settle(fluent, price);
            }
        }
    }

    public int costOf(int fluent) {
        return fluent < cost.length ? cost[fluent] : UNREACHED;
    }

    /** The rule that gives a reached fluent most cheaply, or {@link #NO_RULE} if an offer does. */
    public int supporterOf(int fluent) {
        return supporter[fluent];
    }

    /** The combined cost of the rule's conditions, or {@link #UNREACHED}. */
    public int costToEnable(int rule) {
        return (progress[rule] & COUNT_MASK) == 0 ? conditionCost(progress[rule]) : UNREACHED;
    }

    /** A count that grows with the time spent exploring, and is the same on every machine. */
    public long work() {
        return work;
    }

    private void settle(int fluent, int price) {
        long[] tallies = progress;
        int[] ready = enabled;
        int[] rules = triggered.items();
        int start = triggered.start(fluent);
        int end = triggered.end(fluent);
        long oneFewer = (sum ? (long) price << COUNT_BITS : 0) - 1;
        work += end - start + 4;
        int count = 0;
        for (int at = start; at < end; at++) {
            int rule = rules[at];
            long tally = tallies[rule] + oneFewer;
            tallies[rule] = tally;
            // It stays only if nothing is missing. A branch here would be mispredicted half of the time.
            ready[count] = rule;
            count += (int) (((tally & COUNT_MASK) - 1) >>> 63);
        }
        if (!sum) {
            for (int i = 0; i < count; i++) {
                tallies[ready[i]] = (long) price << COUNT_BITS;
            }
        }
        fire(ready, count);
    }

    /** Fires the first {@code count} of the rules. Each has at least one effect. */
    private void fire(int[] rules, int count) {
        long[] tallies = progress;
        int[] fluents = effects.items();
        int[] costs = cost;
        int visited = 0;
        for (int i = 0; i < count; i++) {
            int rule = rules[i];
            int price = conditionCost(tallies[rule]) + ruleCost[rule];
            int at = effects.start(rule);
            int end = effects.end(rule);
            visited += end - at;
            do {
                int fluent = fluents[at];
                if (price < costs[fluent]) {
                    improve(fluent, price, rule);
                }
            } while (++at != end);
        }
        work += visited;
    }

    private void improve(int fluent, int price, int rule) {
        cost[fluent] = price;
        supporter[fluent] = rule;
        if (triggered.end(fluent) > triggered.start(fluent) || fluent == target) {
            queue.add(price, fluent);
        }
    }

    private static int conditionCost(long tally) {
        return (int) Math.min(CEILING, tally >>> COUNT_BITS);
    }
}
