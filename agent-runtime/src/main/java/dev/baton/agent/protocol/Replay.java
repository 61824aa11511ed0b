package dev.baton.agent.protocol;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.message.NumberChange;
import dev.baton.agent.quantity.Change;
import dev.baton.agent.quantity.Decimals;
import dev.baton.agent.quantity.DurationRule;
import dev.baton.agent.quantity.Length;
import dev.baton.agent.quantity.Ticks;
import dev.baton.agent.task.Footprints;
import dev.baton.agent.task.Measures;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Placement;
import dev.baton.agent.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One agent's check of a plan with numbers or time, with no help from the search. It goes through its own events and its
 * peers' shared changes in the order of their times, and works out each effect, comparison and derived fact afresh. It
 * also holds what its steps do against what its peers were told of them, since their own replays rest on that.
 */
public final class Replay {
    /**
     * What peers were told that one step does to a shared variable. If the step writes it twice, nothing is known of it
     * {@code from} the first time {@code until} the second.
     *
     * @param facts what holds of it afterwards; empty for a number
     */
    public record Told(boolean own, int variable, long from, long until, int[] facts, Optional<NumberChange> number) {}

    /** A plain action, a timed literal, or one end of a durative action that lasts for so many ticks. */
    private record Event(Operator event, Placement.@Nullable Whole begins, long duration) {}

    private record Hold(Placement.Whole action, long until) {}

    private static final double ROUNDING = 1e-9;

    private final Task task;
    private final Measures measures;
    private final ReplayState state;
    private final Map<Long, List<Event>> events = new HashMap<>();
    private final Map<Long, List<Told>> told = new HashMap<>();
    private final List<Hold> holds = new ArrayList<>();
    private final Map<Integer, Double> valuesBefore = new HashMap<>();
    private final List<String> faults = new ArrayList<>();

    public Replay(Task task) {
        this.task = task;
        this.measures = task.measures();
        this.state = new ReplayState(task);
    }

    /** One of this agent's steps or timed literals, in ticks. Without time, each step needs a start of its own. */
    public void addOwn(Operator operator, long start, long duration) {
        Placement placement = operator.placement();
        Placement.Whole action = operator.part() instanceof Placement.Start begin
                ? begin.action()
                : operator.part() instanceof Placement.Whole whole ? whole : null;
        at(start, events).add(new Event(action == null ? operator : action.start(), action, duration));
        if (action != null) {
            at(start + duration, events).add(new Event(action.end(), null, duration));
        }
        boolean onTime = operator.part() instanceof Placement.Timed literal
                ? start == Ticks.ceiling(literal.time())
                : start >= 0 && (placement == null || placement.windows().earliestStart(start, duration) == start);
        require(onTime, () -> operator.action() + " lies outside its time window");
    }

    public void add(Told change) {
        LongStream.of(change.from, change.until)
                .distinct()
                .forEach(time -> at(time, told).add(change));
    }

    /** The first fault. To be called once. */
    public Optional<String> findFault() {
        checkState(0);
        for (long time : new TreeSet<>(
                Stream.concat(events.keySet().stream(), told.keySet().stream()).toList())) {
            happen(time);
            checkState(time);
        }
        task.goals()
                .forEach(goal -> require(goal.isMet(state::holds), () -> "the goal " + goal.text() + " does not hold"));
        return faults.stream().findFirst();
    }

    private void happen(long time) {
        List<Told> changes = at(time, told);
        List<Event> own = at(time, events);
        for (Told change : changes) {
            if (change.from == time) {
                change.number.ifPresent(number -> valuesBefore.put(change.variable, state.valueOf(number.number())));
            }
        }
        List<Runnable> effects = own.stream().map(event -> take(event, time)).toList();
        IntStream.range(0, own.size()).forEach(place -> checkAlone(place, own, changes));
        effects.forEach(Runnable::run);
        for (Told change : changes) {
            if (change.own) {
                require(
                        change.until != time || isSo(change),
                        () -> "its peers were told of another effect than a step has");
            } else if (change.until != time) {
                state.obscure(change.variable);
            } else {
                state.learn(change.facts);
                change.number.ifPresent(number -> state.set(number.number(), resultOf(change, number)));
            }
        }
    }

    /** Checks an event in the present state, and returns what it does. */
    private Runnable take(Event taken, long time) {
        Operator event = taken.event;
        requireAll(event.preconditions(), event);
        if (taken.begins != null) {
            Length allowed =
                    taken.begins.duration().taking(DurationRule.Choice.ANY).lengthIn(state::valueOf);
            require(
                    allowed != null && allowed.shortest() <= taken.duration && taken.duration <= allowed.longest(),
                    () -> event.action() + " has a wrong duration");
            holds.add(new Hold(taken.begins, time + taken.duration));
        }
        int[] facts = event.effects();
        List<Change> changes = new ArrayList<>(event.changes());
        for (Operator.ConditionalEffect conditional : event.conditionalEffects()) {
            if (Ints.all(conditional.condition(), state::holds)) {
                facts = Ints.union(facts, conditional.effects());
                changes.addAll(conditional.changes());
            }
        }
        Map<Integer, Double> values = new LinkedHashMap<>();
        for (Change change : changes) {
            double amount = change.amount().valueIn(state::valueOf, Ticks.inUnits(taken.duration));
            boolean tracked = measures.footprints().isTracked(change.number());
            double value = change.sets() || !tracked
                    ? amount
                    : Decimals.sum(values.getOrDefault(change.number(), state.valueOf(change.number())), amount);
            require(!Double.isNaN(value), () -> "an effect of " + event.action() + " is undefined");
            if (tracked) {
                values.put(change.number(), value);
            }
        }
        Optional<int[]> net = task.netEffects(facts);
        require(net.isPresent(), () -> event.action() + " gives a variable two values");
        return () -> {
            net.ifPresent(state::bringAbout);
            values.forEach(state::set);
        };
    }

    /** Nothing else may write at its time what an event reads or writes. */
    private void checkAlone(int which, List<Event> own, List<Told> changes) {
        Event event = own.get(which);
        if (event.event.part() instanceof Placement.Timed) {
            return;
        }
        Footprints footprints = measures.footprints();
        IntArrayList touched =
                IntArrayList.from(Ints.union(footprints.readBy(event.event), footprints.writtenBy(event.event)));
        if (event.begins != null) {
            event.begins.duration().numbers().map(task.vocabulary()::variableOf).forEach(touched::add);
        }
        IntStream others = IntStream.concat(
                changes.stream().filter(change -> !change.own).mapToInt(Told::variable),
                IntStream.range(0, own.size())
                        .filter(place -> place != which)
                        .flatMap(place -> Arrays.stream(footprints.writtenBy(own.get(place).event))));
        require(
                others.noneMatch(touched::contains),
                () -> event.event.action() + " coincides with a change that concerns it");
    }

    private void checkState(long time) {
        holds.removeIf(hold -> hold.until <= time);
        holds.forEach(hold -> requireAll(hold.action.invariant(), hold.action.start()));
        measures.invariants()
                .forEach(always ->
                        require(always.isMet(state::holds), () -> "(always " + always.text() + ") is broken"));
        for (Measures.Deadline deadline : measures.deadlines()) {
            if (time <= deadline.time() && deadline.goal().isMet(state::holds)) {
                state.learn(new int[] {deadline.met()});
            }
        }
    }

    private boolean isSo(Told change) {
        return Ints.all(Ints.filter(change.facts, task.vocabulary()::isValue), state::holds)
                && change.number.stream().allMatch(number -> {
                    // Increments that are added up in another order may round differently.
                    double value = state.valueOf(number.number());
                    return Math.abs(value - resultOf(change, number))
                            <= ROUNDING * (1 + Math.abs(value) + Math.abs(number.amount()));
                });
    }

    private double resultOf(Told change, NumberChange number) {
        return number.sets()
                ? number.amount()
                : Decimals.sum(valuesBefore.getOrDefault(change.variable, Double.NaN), number.amount());
    }

    private void requireAll(int[] fluents, Operator event) {
        for (int fluent : fluents) {
            require(
                    state.holds(fluent),
                    () -> "the condition " + task.notation().of(fluent) + " of " + event.action() + " does not hold");
        }
    }

    private void require(boolean holds, Supplier<String> fault) {
        if (!holds && faults.isEmpty()) {
            faults.add(fault.get());
        }
    }

    private static <T> List<T> at(long time, Map<Long, List<T>> byTime) {
        return byTime.computeIfAbsent(time, unused -> new ArrayList<>());
    }
}
