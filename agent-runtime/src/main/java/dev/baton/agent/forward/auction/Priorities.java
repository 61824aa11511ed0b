package dev.baton.agent.forward.auction;

import dev.baton.agent.forward.heuristic.SearchSettings;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Measures.Deadline;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Which goals should come earlier than their prices say. A goal that an auction leaves unmet or late gains priority for
 * the next, as in "squeaky wheel" optimization (Joslin and Clements). Peers learn the priority, and never a deadline.
 */
final class Priorities {
    /** The most that a goal gains at once. */
    private static final int GAIN = Tariff.WHOLE_PLAN / 6;

    /** What is left of each priority after an auction, as a percentage. */
    private static final int MEMORY = 90;

    private final StateModel model;
    private final SplittableRandom random;
    private final SortedMap<Integer, Integer> own = new TreeMap<>();
    private final Map<Integer, Integer> heard = new HashMap<>();

    Priorities(StateModel model) {
        this.model = model;
        this.random = new SplittableRandom(model.self());
    }

    /** The highest of any of the fluents. */
    int of(int[] fluents) {
        return own.isEmpty() && heard.isEmpty()
                ? 0
                : Arrays.stream(fluents)
                        .map(fluent -> Math.max(own.getOrDefault(fluent, 0), heard.getOrDefault(fluent, 0)))
                        .max()
                        .orElse(0);
    }

    /** Adds those of this agent's making that a state has yet to meet. */
    void addUnmet(int[] state, Map<Integer, Integer> wanted) {
        own.forEach((fluent, priority) -> {
            if (!model.layout().holds(state, fluent)) {
                wanted.merge(fluent, priority, Math::max);
            }
        });
    }

    void hear(int fluent, int priority) {
        if (priority > 0) {
            heard.merge(fluent, priority, Math::max);
        }
    }

    void forget() {
        own.clear();
    }

    void learnFrom(Trail failed) {
        heard.clear();
        own.replaceAll((fluent, priority) -> SearchSettings.percent(MEMORY, priority));
        Stream<Goal> unmet = model.task().goals().stream()
                .filter(goal -> goal.isLiteral() && !model.layout().meets(failed.state(), goal));
        Stream.concat(failed.missed().stream().map(Deadline::goal), unmet)
                .flatMap(goal -> goal.options().stream().limit(1))
                .flatMapToInt(Arrays::stream)
                .forEach(fluent -> own.merge(fluent, random.nextInt(GAIN), Integer::sum));
    }
}
