package dev.baton.agent.task;

import dev.baton.agent.ints.Ints;
import dev.baton.agent.quantity.Decimals;
import dev.baton.agent.quantity.Ticks;
import dev.baton.agent.quantity.Touch;
import dev.baton.agent.quantity.Windows;
import dev.baton.agent.quantity.Windows.Interval;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Groundwork.TimedFact;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The timed literals of a task. A fact that nothing else changes, and that only preconditions read, needs no place in
 * states: it gives steps their {@link Windows}. Each other literal is an operator that must be taken at its time.
 */
final class TimedFacts {
    private final BuildContext context;
    private final Vocabulary vocabulary;

    /** By variable, in the order of their times. */
    private final Map<Integer, List<TimedFact>> literals;

    private final Map<List<Object>, List<Interval>> intervals = new HashMap<>();

    TimedFacts(BuildContext context) {
        this.context = context;
        this.vocabulary = context.vocabulary();
        this.literals = context.groundwork().timed().stream()
                .sorted(Comparator.comparingDouble(TimedFact::time))
                .collect(Collectors.groupingBy(
                        fact -> vocabulary.variableOf(fact.fluent()), TreeMap::new, Collectors.toList()));
    }

    IntStream windowedVariables() {
        return literals.keySet().stream().mapToInt(Integer::intValue).filter(this::isWindowed);
    }

    int[] withoutWindowed(int[] fluents) {
        return Ints.filter(fluents, fluent -> !isWindowed(vocabulary.variableOf(fluent)));
    }

    /** What those of the fluents that are windowed ask of a step that touches them in this way. */
    Stream<Windows.Need> needsOf(int[] fluents, Touch.Kind kind, boolean atEnd) {
        return Arrays.stream(fluents)
                .filter(fluent -> isWindowed(vocabulary.variableOf(fluent)))
                .mapToObj(fluent -> new Windows.Need(
                        new Touch(vocabulary.variableOf(fluent), kind, atEnd),
                        intervals.computeIfAbsent(List.of(fluent, kind), unused -> intervalsOf(fluent, kind))));
    }

    /** That an event which names these variables, whatever their values, must not coincide with their literals. */
    Stream<Windows.Need> needsToAvoid(int[] variables, boolean atEnd) {
        return Arrays.stream(variables).filter(this::isWindowed).mapToObj(variable -> {
            List<Interval> between = new ArrayList<>();
            long opens = -1;
            for (TimedFact fact : Objects.requireNonNull(literals.get(variable))) {
                between.add(new Interval(opens, Ticks.floor(fact.time())));
                opens = Ticks.ceiling(fact.time());
            }
            between.add(new Interval(opens, Ticks.NEVER));
            return new Windows.Need(new Touch(variable, Touch.Kind.READ, atEnd), between);
        });
    }

    /** One for each literal that this agent answers for. Each makes the next on its variable due. */
    List<Operator> operators(int[] watched) {
        List<Operator> operators = new ArrayList<>();
        literals.forEach((variable, all) -> {
            List<Entry<Double, List<TimedFact>>> own = isWindowed(variable)
                    ? List.of()
                    : List.copyOf(all.stream()
                            .filter(TimedFact::own)
                            .collect(Collectors.groupingBy(TimedFact::time, TreeMap::new, Collectors.toList()))
                            .entrySet());
            int[] due = IntStream.range(0, own.size())
                    .map(place -> context.variables()
                            .add(textOf(own.get(place).getValue().get(0)) + " is due", place == 0))
                    .toArray();
            for (int place = 0; place < own.size(); place++) {
                operators.add(operator(
                        own.get(place).getValue(),
                        Arrays.copyOfRange(due, place, Math.min(due.length, place + 2)),
                        watched));
            }
        });
        return operators;
    }

    /** {@code due} has the fluent of these literals, and then that of the next ones if there are any. */
    private Operator operator(List<TimedFact> together, int[] due, int[] watched) {
        TimedFact first = together.get(0);
        int[] stated = together.stream().mapToInt(TimedFact::fluent).toArray();
        int[] effects = context.visibility().hidden().withMarkers(Effects.withoutOverridden(stated, vocabulary));
        int[] bookkeeping = due.clone();
        bookkeeping[0] = context.variables().denial(due[0]);
        int variable = vocabulary.variableOf(first.fluent());
        List<Touch> touches = new ArrayList<>(List.of(new Touch(variable, Touch.Kind.WRITE, false)));
        if (Ints.contains(watched, variable)) {
            // The states of a path are those of the plan only if what constraints rest on changes in the order of time.
            Arrays.stream(watched)
                    .filter(other -> other != variable)
                    .forEach(other -> touches.add(new Touch(other, Touch.Kind.HOLD, false)));
        }
        Placement placement = new Placement(new Placement.Timed(due[0], first.time()), touches, Windows.ALWAYS);
        return new Operator(
                textOf(first),
                BuildContext.NO_FLUENTS,
                new int[] {due[0]},
                Ints.union(effects, bookkeeping),
                List.of(),
                List.of(),
                0,
                placement);
    }

    private String textOf(TimedFact fact) {
        return "(at " + Decimals.text(fact.time()) + " " + context.notation().of(fact.fluent()) + ")";
    }

    boolean isWindowed(int variable) {
        return literals.containsKey(variable) && !context.groundwork().tracked().get(variable);
    }

    /** A literal that repeats the fact does not disturb a step that holds it, but must not coincide with a read. */
    private List<Interval> intervalsOf(int fluent, Touch.Kind kind) {
        List<Interval> found = new ArrayList<>();
        long opens = context.reachability().holdsInitially(fluent) ? -1 : Ticks.NEVER;
        for (TimedFact fact : Objects.requireNonNull(literals.get(vocabulary.variableOf(fluent)))) {
            boolean holds = fact.fluent() == fluent;
            if (opens == Ticks.NEVER || !holds || kind != Touch.Kind.HOLD) {
                if (opens != Ticks.NEVER) {
                    found.add(new Interval(opens, Ticks.floor(fact.time())));
                }
                opens = holds ? Ticks.ceiling(fact.time()) : Ticks.NEVER;
            }
        }
        if (opens != Ticks.NEVER) {
            found.add(new Interval(opens, Ticks.NEVER));
        }
        return found;
    }
}
