package dev.baton.agent.graph;

import dev.baton.agent.ints.Ints;
import dev.baton.agent.language.Inequality;
import dev.baton.agent.quantity.DurationRule;
import dev.baton.agent.quantity.Ticks;
import dev.baton.agent.quantity.Touch;
import dev.baton.agent.quantity.Windows;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Placement;
import dev.baton.agent.task.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An agent's operators as rules that take time and never undo anything. Each event of an action is a rule. */
final class TimedRules {
    private static final int NOT_RUNNING = -1;

    /** Lower bounds on a step's start and end. {@code missed} is the window that it comes too late for, if any. */
    record Fit(long start, long end, Windows.@Nullable Need missed) {}

    /** The operator that begins an action, and the fewest ticks that the action can take. */
    record Activity(Operator operator, long shortest) {}

    /**
     * @param activity null for what follows at once, whatever the time
     * @param running for the end of a durative action, the fluent that its start gives
     */
    record Rule(int[] needs, int[] gives, @Nullable Activity activity, int running) {
        boolean isEnd() {
            return running != NOT_RUNNING;
        }
    }

    private final List<Rule> rules = new ArrayList<>();
    private final Rules untimed;
    private final int namedFluentCount;

    /** Windows open at the next tick, which is too late by a fraction if a timed literal lies between two. */
    private final long openingError;

    TimedRules(Task task) {
        untimed = new Rules(task, operator -> 0);
        namedFluentCount = untimed.fluentCount();
        openingError = task.measures().groundwork().timed().stream()
                .mapToLong(fact -> Ticks.ceiling(fact.time()) - Ticks.floor(fact.time()))
                .max()
                .orElse(0);
        for (int rule = 0; rule < untimed.size(); rule++) {
            if (untimed.operatorOf(rule) == Rules.NO_OPERATOR) {
                rules.add(new Rule(untimed.conditionsOf(rule), untimed.effectsOf(rule), null, NOT_RUNNING));
            }
        }
        Map<Integer, Activity> begun = new HashMap<>();
        task.operators().forEach(operator -> add(operator, begun));
    }

    List<Rule> all() {
        return rules;
    }

    /** Those of the vocabulary. The others exist only among these rules. */
    int namedFluentCount() {
        return namedFluentCount;
    }

    int fluentCount() {
        return untimed.fluentCount();
    }

    /** The first start and end that the windows allow, neither earlier than given. Events need no time between them. */
    Fit fit(Activity activity, long earliestStart, long earliestEnd) {
        Placement placement = Objects.requireNonNull(activity.operator.placement());
        long start = placement.part() instanceof Placement.Timed literal ? Ticks.floor(literal.time()) : earliestStart;
        long end = Math.max(earliestEnd, Math.min(Ticks.LAST + 1, start + activity.shortest));
        for (Windows.Need need : placement.windows().needs()) {
            long until = lastsToEnd(need) ? end : start;
            Optional<Windows.Interval> open = need.intervals().stream()
                    .filter(window -> until <= window.closes())
                    .findFirst();
            if (open.isEmpty()) {
                return new Fit(start, end, need);
            }
            long opens = open.get().opens() - openingError;
            if (opens > (need.touch().atEnd() ? end : start)) {
                return need.touch().atEnd() ? fit(activity, start, opens) : fit(activity, opens, end);
            }
        }
        return new Fit(start, end, null);
    }

    static boolean lastsToEnd(Windows.Need need) {
        return need.touch().atEnd() || need.touch().kind() == Touch.Kind.HOLD;
    }

    private void add(Operator operator, Map<Integer, Activity> begun) {
        if (operator.part() instanceof Placement.Whole whole) {
            Activity activity = new Activity(operator, shortest(whole.duration()));
            int[] running = {untimed.newFluent()};
            int[] before = Ints.filter(
                    operator.preconditions(),
                    need -> Ints.contains(whole.start().preconditions(), need)
                            || Ints.contains(whole.invariant(), need));
            int[] after = Ints.union(Ints.union(whole.end().preconditions(), whole.invariant()), running);
            rules.add(new Rule(before, running, activity, NOT_RUNNING));
            addEvent(whole.start(), before, activity, NOT_RUNNING);
            addEvent(whole.end(), after, activity, running[0]);
        } else if (operator.part() instanceof Placement.Start start) {
            Activity activity = new Activity(operator, shortest(start.duration()));
            begun.put(start.running(), activity);
            addEvent(operator, operator.preconditions(), activity, NOT_RUNNING);
        } else if (operator.part() instanceof Placement.End end) {
            addEvent(operator, operator.preconditions(), Objects.requireNonNull(begun.get(end.flag())), end.flag());
        } else {
            addEvent(operator, operator.preconditions(), new Activity(operator, 0), NOT_RUNNING);
        }
    }

    private void addEvent(Operator event, int[] needs, Activity activity, int running) {
        rules.add(new Rule(needs, Rules.withTrends(event.effects(), event.changes()), activity, running));
        for (Operator.ConditionalEffect effect : event.conditionalEffects()) {
            int[] gives = Rules.withTrends(effect.effects(), effect.changes());
            rules.add(new Rule(Ints.union(needs, effect.condition()), gives, activity, running));
        }
    }

    /** A limit that depends on the state says nothing. */
    private static long shortest(DurationRule duration) {
        return duration.limits().stream()
                .filter(limit ->
                        limit.relation() != Inequality.AT_MOST && limit.amount().constant() > 0)
                .mapToLong(limit -> Ticks.floor(limit.amount().constant()))
                .max()
                .orElse(0);
    }
}
