package dev.baton.agent.graph;

import dev.baton.agent.ints.Ints;
import dev.baton.agent.task.Task;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One measure of the dis-RPG, levels or costs, over this agent's rules and what its peers have reported. */
final class Estimates {
    private final Rules rules;
    private final Exploration exploration;
    private final int[] initial;
    private final int[] byPeers;
    private final int[] bySelf;

    Estimates(Task task, Rules rules, Exploration.Combine combine) {
        this.rules = rules;
        this.exploration = new Exploration(rules, combine);
        this.initial = Ints.filter(task.initialFluents(), fluent -> fluent < rules.fluentCount());
        this.byPeers = new int[rules.fluentCount()];
        this.bySelf = new int[rules.fluentCount()];
        Arrays.fill(byPeers, Exploration.UNREACHED);
        Arrays.fill(bySelf, Exploration.UNREACHED);
    }

    Rules rules() {
        return rules;
    }

    Exploration exploration() {
        return exploration;
    }

    void hear(int fluent, int estimate) {
        if (fluent < byPeers.length) {
            byPeers[fluent] = Math.min(byPeers[fluent], estimate);
        }
    }

    /** Recomputes everything, and returns the fluents that this agent now brings about better than anyone did. */
    int[] expand() {
        exploration.reset();
        for (int fluent : initial) {
            exploration.offer(fluent, 0);
        }
        for (int fluent = 0; fluent < byPeers.length; fluent++) {
            exploration.offer(fluent, byPeers[fluent]);
        }
        exploration.spread();
        int[] before = bySelf.clone();
        for (int rule = 0; rule < rules.size(); rule++) {
            int enabled = exploration.costToEnable(rule);
            if (enabled != Exploration.UNREACHED && rules.operatorOf(rule) != Rules.NO_OPERATOR) {
                for (int effect : rules.effectsOf(rule)) {
                    bySelf[effect] = Math.min(bySelf[effect], enabled + rules.costOf(rule));
                }
            }
        }
        return IntStream.range(0, bySelf.length)
                .filter(fluent -> bySelf[fluent] < Math.min(before[fluent], byPeers[fluent]))
                .toArray();
    }

    /** 0 for an initial fluent. */
    int of(int fluent) {
        return exploration.costOf(fluent);
    }

    /** What it takes for an action of this agent to bring the fluent about, even if it holds at the start. */
    int bySelf(int fluent) {
        return fluent < bySelf.length ? bySelf[fluent] : Exploration.UNREACHED;
    }

    /** The same for an action of any agent. */
    int byAnyone(int fluent) {
        return fluent < bySelf.length ? Math.min(bySelf[fluent], byPeers[fluent]) : Exploration.UNREACHED;
    }
}
