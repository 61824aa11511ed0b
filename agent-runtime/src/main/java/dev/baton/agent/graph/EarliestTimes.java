package dev.baton.agent.graph;

import dev.baton.agent.ints.ByVariable;
import dev.baton.agent.quantity.Ticks;
import dev.baton.agent.quantity.Windows;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Measures;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;

/**
 * One agent's view of the temporal relaxed planning graph: the tick before which each fluent cannot hold, even if nothing
 * were ever undone. If all durative actions are split, no valid plan is faster.
 */
public final class EarliestTimes {
    /**
     * A step that comes too late for the last window of a variable.
     *
     * @param time when it can start at the earliest or, if {@code atEnd}, end
     */
    public record MissedWindow(Operator operator, int variable, long closes, long time, boolean atEnd) {}

    private record Arrival(long time, int fluent) {}

    private final Task task;
    private final TimedRules rules;
    private final ByVariable readers = new ByVariable();
    private final ByVariable givers = new ByVariable();
    private final int[] missing;
    private final long[] times;

    /** By fluent, the earliest time that an agent has told of, or that this one is about to. */
    private final long[] told;

    private final BitSet untold = new BitSet();

    private final BitSet reached = new BitSet();
    private final Queue<Arrival> queue = new PriorityQueue<>(Comparator.comparingLong(Arrival::time));

    EarliestTimes(Task task) {
        this.task = task;
        this.rules = new TimedRules(task);
        this.missing =
                rules.all().stream().mapToInt(rule -> rule.needs().length).toArray();
        this.times = new long[rules.fluentCount()];
        Arrays.fill(times, Ticks.NEVER);
        this.told = times.clone();
        for (int fluent : task.initialFluents()) {
            lower(fluent, 0);
            told[fluent] = task.isPublic(fluent) ? 0 : Ticks.NEVER;
        }
        for (int index = 0; index < missing.length; index++) {
            TimedRules.Rule rule = rules.all().get(index);
            for (int need : rule.needs()) {
                readers.add(need, index);
            }
            for (int effect : rule.gives()) {
                givers.add(effect, index);
            }
            if (missing[index] == 0) {
                fire(rule);
            }
        }
    }

    /** {@link Ticks#NEVER} if it cannot hold. */
    public long of(int fluent) {
        return fluent < times.length ? times[fluent] : Ticks.NEVER;
    }

    /** The fluents from here on are not in the vocabulary, but stand for actions that are under way. */
    public int namedFluentCount() {
        return rules.namedFluentCount();
    }

    /** The goals that no step can bring about within its windows. */
    public List<Goal> unreachedGoals() {
        return task.goals().stream()
                .filter(goal -> !goal.isMet(fluent -> of(fluent) != Ticks.NEVER))
                .toList();
    }

    /** Those whose goal can hold, but only too late. */
    public List<Measures.Deadline> missedDeadlines() {
        return task.measures().deadlines().stream()
                .filter(deadline -> of(deadline.met()) > deadline.time() && of(deadline.met()) != Ticks.NEVER)
                .toList();
    }

    /** What this agent's ways to a fluent need, and never get. */
    public int[] lackingFor(int fluent) {
        return rulesFor(fluent)
                .flatMapToInt(rule -> Arrays.stream(rule.needs()))
                .filter(need -> of(need) == Ticks.NEVER)
                .distinct()
                .toArray();
    }

    /** Its ways to a fluent that lack nothing but time. */
    public List<MissedWindow> windowsMissedFor(int fluent) {
        List<MissedWindow> missed = new ArrayList<>();
        for (TimedRules.Rule rule : rulesFor(fluent).toList()) {
            TimedRules.Activity activity = rule.activity();
            if (activity != null && readyAt(rule) != Ticks.NEVER) {
                TimedRules.Fit fit = fit(rule, activity);
                Windows.Need need = fit.missed();
                if (need != null && !need.intervals().isEmpty()) {
                    boolean atEnd = TimedRules.lastsToEnd(need);
                    long closes =
                            need.intervals().get(need.intervals().size() - 1).closes();
                    missed.add(new MissedWindow(
                            activity.operator(),
                            need.touch().variable(),
                            closes,
                            atEnd ? fit.end() : fit.start(),
                            atEnd));
                }
            }
        }
        return missed;
    }

    /** Takes it that the fluent can hold at this time without a step of this agent's. */
    void hear(int fluent, long time) {
        if (fluent < rules.namedFluentCount()) {
            told[fluent] = Math.min(told[fluent], time);
            lower(fluent, time);
        }
    }

    /** Follows up what it has heard, and returns the fluents that this agent now brings about earlier than anyone did. */
    int[] expand() {
        while (!queue.isEmpty()) {
            Arrival next = queue.remove();
            if (next.time == times[next.fluent]) {
                int first = reached.get(next.fluent) ? 0 : 1;
                reached.set(next.fluent);
                for (int rule : readers.get(next.fluent)) {
                    missing[rule] -= first;
                    if (missing[rule] == 0) {
                        fire(rules.all().get(rule));
                    }
                }
            }
        }
        int[] news = untold.stream()
                .filter(fluent -> fluent < rules.namedFluentCount())
                .toArray();
        untold.clear();
        return news;
    }

    private void fire(TimedRules.Rule rule) {
        long time = readyAt(rule);
        TimedRules.Activity activity = rule.activity();
        if (activity != null) {
            TimedRules.Fit fit = fit(rule, activity);
            if (fit.missed() != null) {
                return;
            }
            time = rule.isEnd() ? fit.end() : fit.start();
        }
        for (int effect : rule.gives()) {
            lower(effect, time);
            if (activity != null && time < told[effect]) {
                told[effect] = time;
                untold.set(effect);
            }
        }
    }

    private void lower(int fluent, long time) {
        if (time < times[fluent]) {
            times[fluent] = time;

            queue.add(new Arrival(time, fluent));
        }
    }

    private TimedRules.Fit fit(TimedRules.Rule rule, TimedRules.Activity activity) {
        long ready = readyAt(rule);
        return rules.fit(activity, rule.isEnd() ? times[rule.running()] : ready, ready);
    }

    private long readyAt(TimedRules.Rule rule) {
        long ready = 0;
        for (int need : rule.needs()) {
            ready = Math.max(ready, times[need]);
        }
        return ready;
    }

    private Stream<TimedRules.Rule> rulesFor(int fluent) {
        return Arrays.stream(givers.get(fluent)).mapToObj(rules.all()::get);
    }
}
