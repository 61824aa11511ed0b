package dev.baton.agent.task;

import dev.baton.agent.ints.Ints;
import dev.baton.agent.quantity.Amount;
import dev.baton.agent.quantity.Change;
import dev.baton.agent.quantity.DurationRule;
import dev.baton.agent.quantity.DurationRule.Choice;
import dev.baton.agent.quantity.Length;
import dev.baton.agent.quantity.Ticks;
import dev.baton.agent.quantity.Touch;
import dev.baton.agent.quantity.Windows;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.lifted.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * Makes the operators of a temporal task. A durative action becomes one operator where nothing has to happen within it,
 * and otherwise a start and an end, as in POPF (Coles, Coles, Fox and Long).
 */
final class TemporalOperators {
    /** One way to meet each of a durative action's three conditions. Windowed facts are left to the windows, and {@code named} has its {@link Mentions}. */
    private record Way(
            Operator start, int[] invariant, Operator end, DurationRule duration, Windows windows, List<Touch> named) {
        Way with(Operator first, Operator last, DurationRule rule) {
            return new Way(first, invariant, last, rule, windows, named);
        }

        Stream<Touch> namedAt(boolean atEnd) {
            return named.stream().filter(touch -> touch.atEnd() == atEnd);
        }
    }

    private final BuildContext context;
    private final Vocabulary vocabulary;
    private final Footprints footprints;
    private final TimedFacts timed;
    private final Overlaps overlaps;
    private final Consumer<Operator> found;
    private boolean missesPlans;
    private int splits;

    TemporalOperators(BuildContext context, Footprints footprints, TimedFacts timed, Consumer<Operator> found) {
        this.context = context;
        this.vocabulary = context.vocabulary();
        this.footprints = footprints;
        this.timed = timed;
        this.overlaps = new Overlaps(context, footprints);
        this.found = found;
    }

    /** See {@link Measures#missesPlans()}. */
    boolean missesPlans() {
        return missesPlans;
    }

    void addPlain(Operator action, Grounder.Instance instance) {
        int[] named = new Mentions(context, instance.binding())
                .in(instance.schema().rest())
                .inTriggers(instance.schema().consequences())
                .variables();
        Windows windows = new Windows(Stream.concat(
                        timed.needsOf(action.preconditions(), Touch.Kind.READ, false), timed.needsToAvoid(named, false))
                .toList());
        Operator event = action.with(timed.withoutWindowed(action.preconditions()), action.effects());
        Placement placement = new Placement(
                new Placement.Plain(),
                Stream.concat(footprints.touchesOf(event, false), reading(named, false))
                        .toList(),
                windows);
        Operator operator = context.withoutIdleEffects(event).placed(context.priceOf(event, 0), placement);
        if (context.matters(operator) && mayFit(windows, 0)) {
            found.accept(operator);
        }
    }

    void addDurative(Grounder.Instance instance, Schema.Lasting lasting) {
        EventBuilder starting = new EventBuilder(context, instance);
        starting.with(instance.schema().consequences(), starting);
        Operator end = new EventBuilder(context, instance)
                .with(lasting.consequences(), starting)
                .build()
                .orElse(null);
        Operator start = starting.build().orElse(null);
        if (start == null || end == null) {
            return;
        }
        int[] binding = instance.binding();
        DurationRule duration = new DurationRule(
                lasting.duration().stream()
                        .map(bound -> new DurationRule.Limit(
                                bound.relation(), context.numbers().ground(bound.amount(), binding)))
                        .toList(),
                Choice.SHORTEST);
        List<int[]> invariants = context.normalForm().ofRequirement(lasting.invariant(), binding, start.action());
        List<int[]> endings = context.normalForm().ofRequirement(lasting.end(), binding, start.action());
        missesPlans |= invariants.size() > 1;
        int[] namedFirst = new Mentions(context, binding)
                .in(lasting.start())
                .inTriggers(instance.schema().consequences())
                .inEarlierTriggers(lasting.consequences())
                .variables();
        int[] namedLast = new Mentions(context, binding)
                .in(lasting.end())
                .inTriggers(lasting.consequences())
                .variables();
        List<Touch> named = Stream.concat(reading(namedFirst, false), reading(namedLast, true))
                .toList();
        for (int[] before : context.normalForm().ofRequirement(lasting.start(), binding, start.action())) {
            for (int[] invariant : invariants) {
                for (int[] after : endings) {
                    List<Windows.Need> needs = Stream.of(
                                    timed.needsOf(before, Touch.Kind.READ, false),
                                    timed.needsOf(invariant, Touch.Kind.HOLD, false),
                                    timed.needsOf(after, Touch.Kind.READ, true),
                                    timed.needsToAvoid(namedFirst, false),
                                    timed.needsToAvoid(namedLast, true))
                            .flatMap(Function.identity())
                            .toList();
                    addChoices(new Way(
                            start.with(timed.withoutWindowed(before), start.effects()),
                            timed.withoutWindowed(invariant),
                            end.with(timed.withoutWindowed(after), end.effects()),
                            duration,
                            needs.isEmpty() ? Windows.ALWAYS : new Windows(needs),
                            named));
                }
            }
        }
    }

    /**
     * Of the durations that the planner may choose, it takes the shortest, those that just reach from one time window to
     * another and, where the effects depend on it, the longest.
     */
    private void addChoices(Way way) {
        boolean flexible = way.duration.isFlexible();
        missesPlans |= flexible && (readsDuration(way) || !way.windows.needs().isEmpty());
        add(way);
        if (flexible) {
            Length length = way.duration.numbers().findAny().isEmpty()
                    ? way.duration.lengthIn(context.numbers()::initialValueOf)
                    : null;
            way.windows
                    .bridges()
                    .filter(ticks -> length == null || ticks > length.shortest())
                    .forEach(ticks -> add(way.with(way.start, way.end, way.duration.fixedAt(ticks))));
        }
        if (flexible && readsDuration(way) && way.duration.hasUpperLimit()) {
            add(way.with(way.start, way.end, way.duration.taking(Choice.LONGEST)));
        }
    }

    private void add(Way way) {
        Length length = way.duration.lengthIn(context.numbers()::initialValueOf);
        double units = length == null ? 0 : Ticks.inUnits(length.shortest());
        if (way.duration.numbers().findAny().isEmpty()) {
            if (length == null || !mayFit(way.windows, length.shortest())) {
                return;
            }
            if (readsDuration(way)) {
                Amount fixed = new Amount.Fixed(units);
                Operator start = way.start.lasting(fixed, List.of());
                add(way.with(start, way.end.lasting(fixed, List.of()), way.duration), units, false);
                return;
            }
        }
        add(way, units, !readsDuration(way) && way.windows.needs().isEmpty());
    }

    private void add(Way way, double units, boolean mayStretch) {
        int[] early = footprints.writtenBy(way.start);
        int[] needs = Ints.union(way.start.preconditions(), unaffected(way.invariant, early));
        if (!vocabulary.areConsistent(needs)) {
            return;
        }
        missesPlans |= mayHaveToEndWithAnother(way);
        if (context.groundwork().allSplit() || overlaps.mustSplit(way.start, way.invariant, way.end)) {
            addSplit(way, needs, units, mayStretch ? way.duration.taking(Choice.ANY) : way.duration);
        } else {
            addWhole(way, Ints.union(needs, unaffected(way.end.preconditions(), early)), units);
        }
    }

    private void addWhole(Way way, int[] needs, double units) {
        Operator start = way.start;
        Operator end = way.end;
        Operator net = context.withoutIdleEffects(new Operator(
                start.action(),
                start.arguments(),
                needs,
                Effects.inTurn(start.effects(), end.effects(), vocabulary),
                Stream.concat(start.conditionalEffects().stream(), end.conditionalEffects().stream())
                        .toList(),
                Stream.concat(start.changes().stream(), end.changes().stream()).toList(),
                0,
                null));
        if (vocabulary.areConsistent(needs) && context.matters(net)) {
            List<Touch> touches = Stream.concat(touchesAtStart(way, start), touchesAtEnd(way, end))
                    .toList();
            Placement.Whole whole = new Placement.Whole(start, way.invariant, end, way.duration);
            found.accept(net.placed(context.priceOf(net, units), new Placement(whole, touches, way.windows)));
        }
    }

    private void addSplit(Way way, int[] needs, double units, DurationRule duration) {
        String call = context.notation().callOf(way.start);
        int running = context.variables().add(call + " is under way, by way " + ++splits, false);
        int[] on = {running};
        int[] off = {context.variables().denial(running)};
        Operator start = way.start;
        Operator end = way.end;
        if (readsDuration(way)) {
            int memo = context.numbers().madeUp("duration " + splits + " of " + call);
            Amount own = new Amount.StepDuration();
            start = start.lasting(own, List.of(new Change(memo, true, own, BuildContext.NO_FLUENTS)));
            end = end.lasting(
                    new Amount.Current(memo),
                    List.of(new Change(memo, true, Amount.Fixed.ZERO, BuildContext.NO_FLUENTS)));
        }
        // A second run of such an action can always wait until the first has ended.
        boolean needsNoSecondRun = footprints.writtenBy(start).length == 0
                && duration.numbers().findAny().isEmpty()
                && Ints.all(start.preconditions(), need -> Ints.contains(way.invariant, need));
        int[] held = context.computed().inputsOf(way.invariant);
        List<Touch> starting = touchesAtStart(way, start).toList();
        List<Touch> ending = touchesAtEnd(way, end).toList();
        found.accept(start.with(needsNoSecondRun ? Ints.union(needs, off) : needs, Ints.union(start.effects(), on))
                .placed(
                        context.priceOf(way.start, units) + context.priceOf(way.end, 0),
                        new Placement(
                                new Placement.Start(
                                        running,
                                        new Placement.Whole(way.start, way.invariant, way.end, duration),
                                        ending),
                                starting,
                                way.windows)));
        List<Touch> atEnd = Stream.concat(
                        holding(held), ending.stream().map(touch -> new Touch(touch.variable(), touch.kind(), false)))
                .toList();
        found.accept(end.with(
                        Ints.union(Ints.union(end.preconditions(), way.invariant), on), Ints.union(end.effects(), off))
                .placed(0, new Placement(new Placement.End(running, way.invariant, held), atEnd, Windows.ALWAYS)));
    }

    /** Proofs rest on the task in which all is split. That keeps the steps that might fit off the grid, or if they took longer. */
    private boolean mayFit(Windows windows, long duration) {
        return context.groundwork().allSplit() || windows.earliestStart(0, duration) != Ticks.NEVER;
    }

    private Stream<Touch> touchesAtStart(Way way, Operator start) {
        return Stream.of(
                        way.duration
                                .numbers()
                                .mapToObj(number -> new Touch(vocabulary.variableOf(number), Touch.Kind.READ, false)),
                        footprints.touchesOf(start, false),
                        way.namedAt(false),
                        holding(context.computed().inputsOf(way.invariant)))
                .flatMap(Function.identity());
    }

    private Stream<Touch> touchesAtEnd(Way way, Operator end) {
        return Stream.concat(footprints.touchesOf(end, true), way.namedAt(true));
    }

    private Stream<Touch> reading(int[] variables, boolean atEnd) {
        return Arrays.stream(variables)
                .filter(variable -> !timed.isWindowed(variable))
                .mapToObj(variable -> new Touch(variable, Touch.Kind.READ, atEnd));
    }

    private static Stream<Touch> holding(int[] variables) {
        return Arrays.stream(variables).mapToObj(variable -> new Touch(variable, Touch.Kind.HOLD, false));
    }

    private int[] unaffected(int[] fluents, int[] written) {
        return Ints.filter(
                fluents,
                fluent -> !Ints.any(
                        context.computed().inputsOf(new int[] {fluent}), input -> Ints.contains(written, input)));
    }

    /** Two actions whose ends break each other's invariants can only end together, and no sequence of operators does that. */
    private boolean mayHaveToEndWithAnother(Way way) {
        IntPredicate isAdded = fluent -> vocabulary.valueOf(fluent) == Vocabulary.TRUE
                && !context.computed().isComputed(fluent);
        return way.invariant.length > 0
                && !(Ints.all(way.invariant, isAdded) && Ints.all(way.end.possibleEffects(), isAdded));
    }

    private static boolean readsDuration(Way way) {
        return Stream.concat(way.start.possibleChanges(), way.end.possibleChanges())
                .anyMatch(change -> change.amount().readsDuration());
    }
}
