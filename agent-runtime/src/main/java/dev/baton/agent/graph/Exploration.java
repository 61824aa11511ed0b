package dev.baton.agent.graph;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;

/**
 * Finds the cheapest way to each fluent under some {@link Rules}, by Dijkstra's algorithm. One instance serves any
 * number of explorations without allocating: {@link #reset()}, then {@link #offer}, then {@link #spread}.
 */
public final class Exploration {
    public static final int UNREACHED = Integer.MAX_VALUE;
    public static final int NO_RULE = -1;

    /** Sums of costs can double with each level, so they stop growing here. */
    private static final int CEILING = 1 << 29;

    /** How the costs of a rule's conditions combine. */
    public enum Combine {
        /** With rules that cost 1, this gives the levels of a planning graph. */
        MAX,
        SUM
    }

    private final boolean sum;
    private final int[][] triggered;
    private final int[][] effects;
    private final int[] ruleCost;
    private final int[] unconditional;
    /** For each rule, the number of its conditions still missing, then the cost of the others. */
    private final int[] progress;

    private final int[] freshProgress;
    private final int[] cost;
    private final int[] supporter;
    private final BucketQueue queue = new BucketQueue();
    private int target = -1;
    private long work;

    public Exploration(Rules rules, Combine combine) {
        sum = combine == Combine.SUM;
        effects = new int[rules.size()][];
        ruleCost = new int[rules.size()];
        freshProgress = new int[2 * rules.size()];
        int[] uses = new int[rules.fluentCount()];
        IntArrayList free = new IntArrayList();
        for (int rule = 0; rule < rules.size(); rule++) {
            effects[rule] = rules.effectsOf(rule);
            ruleCost[rule] = rules.costOf(rule);
            freshProgress[2 * rule] = rules.conditionsOf(rule).length;
            for (int condition : rules.conditionsOf(rule)) {
                uses[condition]++;
            }
            if (rules.conditionsOf(rule).length == 0) {
                free.add(rule);
            }
        }
        unconditional = free.toArray();
        triggered = new int[uses.length][];
        Arrays.setAll(triggered, fluent -> new int[uses[fluent]]);
        for (int rule = rules.size() - 1; rule >= 0; rule--) {
            for (int condition : rules.conditionsOf(rule)) {
                triggered[condition][--uses[condition]] = rule;
            }
        }
        progress = freshProgress.clone();
        cost = new int[uses.length];
        supporter = new int[uses.length];
    }

    public void reset() {
        System.arraycopy(freshProgress, 0, progress, 0, progress.length);
        Arrays.fill(cost, UNREACHED);
        queue.clear();
        work += (progress.length + cost.length) / 16;
    }

    /** Says that the fluent can be had at this price without any rule. */
    public void offer(int fluent, int price) {
        improve(fluent, price, NO_RULE);
    }

    /** Makes each exploration stop once the cost of this fluent, and of all that is cheaper, is final. */
    public void stopAt(int fluent) {
        target = fluent;
    }

    public void spread() {
        for (int rule : unconditional) {
            fire(rule, 0);
        }
        work += unconditional.length;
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
        return progress[2 * rule] == 0 ? progress[2 * rule + 1] : UNREACHED;
    }

    /** A count that grows with the time spent exploring, and is the same on every machine. */
    public long work() {
        return work;
    }

    private void settle(int fluent, int price) {
        int[] rules = triggered[fluent];
        work += rules.length + 4;
        for (int rule : rules) {
            int soFar = sum ? Math.min(CEILING, progress[2 * rule + 1] + price) : price;
            progress[2 * rule + 1] = soFar;
            if (--progress[2 * rule] == 0) {
                fire(rule, soFar);
            }
        }
    }

    private void fire(int rule, int conditionCost) {
        int price = conditionCost + ruleCost[rule];
        work += effects[rule].length;
        for (int effect : effects[rule]) {
            improve(effect, price, rule);
        }
    }

    private void improve(int fluent, int price, int rule) {
        if (price < cost[fluent]) {
            cost[fluent] = price;
            supporter[fluent] = rule;
            if (triggered[fluent].length > 0 || fluent == target) {
                queue.add(price, fluent);
            }
        }
    }
}
