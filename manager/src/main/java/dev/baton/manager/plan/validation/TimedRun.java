package dev.baton.manager.plan.validation;

import dev.baton.manager.task.world.ExactNumbers;
import dev.baton.manager.task.world.FormulaText;
import dev.baton.manager.task.world.GroundAction;
import dev.baton.manager.task.world.GroundCondition.Fluent;
import dev.baton.manager.task.world.GroundSpan;
import dev.baton.manager.task.world.Requirement;
import dev.baton.manager.task.world.TaskWorld;
import dev.baton.manager.task.world.WorldState;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs a plan by its times, with the meaning of PDDL 2.1 as VAL judges it at a tolerance of 0.001. What happens at one
 * time sees the state before that time, and must not {@linkplain Interference interfere}. A condition {@code over all}
 * holds in each state from the step's start until just before its end.
 */
final class TimedRun {
    /** What lies no further than this from the first event of a happening belongs to it. */
    private static final BigDecimal SIMULTANEOUS = Durations.TOLERANCE.movePointLeft(1);

    /** A step that has started, and the end that it is heading for. */
    private record Running(int step, BigDecimal until, List<Requirement> invariants, GroundAction end) {}

    /** A plain step, or the start or the end of a durative one. */
    private record Event(String text, GroundAction action) {}

    private final TaskWorld world;
    private final Demands demands;
    private final List<StepReadings> steps;
    private final AgentChoices choices;
    private final Execution execution;
    private final WorldState state;
    private final SortedMap<BigDecimal, List<Fluent>> timedFacts;
    private final PriorityQueue<Running> running =
            new PriorityQueue<>(Comparator.comparing(Running::until).thenComparing(Running::step));

    /** The deadlines whose condition has not held yet. */
    private final List<Demands.Due> awaited;

    private int started;
    private BigDecimal makespan = BigDecimal.ZERO;

    /** @param steps each with a start, and in the order of those */
    TimedRun(TaskWorld world, Demands demands, List<StepReadings> steps, AgentChoices choices) {
        this.world = world;
        this.demands = demands;
        this.steps = steps;
        this.choices = choices;
        execution = new Execution(world);
        state = execution.state();
        timedFacts = world.timedFacts();
        awaited = new ArrayList<>(demands.deadlines());
    }

    Attempt attempt() {
        Optional<String> fault = judgeState(BigDecimal.ZERO, () -> "at the start");
        for (Optional<BigDecimal> time = nextTime(); fault.isEmpty() && time.isPresent(); time = nextTime()) {
            fault = happen(time.get());
        }
        return fault.or(() -> demands.missedGoal(state))
                .or(() -> awaited.stream().findFirst().map(due -> missed(due, "it never holds")))
                .map(reason -> new Attempt(new Verdict.Invalid(reason), started))
                .orElseGet(() -> new Attempt(valid(), started + 1));
    }

    private Optional<BigDecimal> nextTime() {
        return Stream.of(
                        started < steps.size() ? startOf(started) : null,
                        running.isEmpty() ? null : running.element().until(),
                        timedFacts.isEmpty() ? null : timedFacts.firstKey())
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder());
    }

    /** Carries out all that happens at one time, or says why it cannot happen. */
    private Optional<String> happen(BigDecimal time) {
        BigDecimal last = time.add(SIMULTANEOUS);
        List<Event> events = new ArrayList<>();
        List<List<Fluent>> facts = new ArrayList<>();
        while (!timedFacts.isEmpty() && timedFacts.firstKey().compareTo(last) <= 0) {
            facts.add(timedFacts.remove(timedFacts.firstKey()));
        }
        Supplier<String> moment = () -> "after "
                + (events.size() == 1 && facts.isEmpty() ? events.get(0).text() : "what happens") + " at "
                + ExactNumbers.text(time);
        return startSteps(last, events)
                .or(() -> endSteps(last, events))
                .or(() -> interference(facts, events)
                        .or(() -> apply(facts, events))
                        .map(fault -> "at " + ExactNumbers.text(time) + ", " + fault))
                .or(() -> judgeState(time, moment));
    }

    private Optional<String> startSteps(BigDecimal last, List<Event> events) {
        for (; started < steps.size() && startOf(started).compareTo(last) <= 0; started++) {
            StepReadings readings = steps.get(started);
            BigDecimal start = startOf(started);
            List<GroundAction> able = readings.able(state);
            if (able.isEmpty()) {
                return Optional.of(
                        textOf(started) + " at " + ExactNumbers.text(start) + ": " + readings.whyNot(state, demands));
            }
            GroundAction action = choices.choose(started, able);
            events.add(new Event((action.span().isPresent() ? "the start of " : "") + textOf(started), action));
            makespan = makespan.max(start);
            if (action.span().isPresent()) {
                GroundSpan span = action.span().get();
                BigDecimal until =
                        start.add(Objects.requireNonNull(readings.step().duration()));
                running.add(new Running(started, until, span.invariants(), span.end(action.actor(), state)));
                makespan = makespan.max(until);
            }
        }
        return Optional.empty();
    }

    private Optional<String> endSteps(BigDecimal last, List<Event> events) {
        while (!running.isEmpty() && running.element().until().compareTo(last) <= 0) {
            Running ending = running.remove();
            Optional<Requirement> unmet = Demands.unmet(ending.end().preconditions(), state);
            if (unmet.isPresent()) {
                return Optional.of(failure(ending, "at end", unmet.get(), ""));
            }
            events.add(new Event("the end of " + textOf(ending.step()), ending.end()));
        }
        return Optional.empty();
    }

    private Optional<String> interference(List<List<Fluent>> facts, List<Event> events) {
        Interference interference = new Interference();
        facts.forEach(timed ->
                interference.addTimed(timed, new FormulaText(world.roles().get(0))));
        for (Event event : events) {
            Optional<String> clash = interference.add(event.text(), event.action(), state);
            if (clash.isPresent()) {
                return Optional.of(clash.get() + "; set them " + Durations.TOLERANCE + " apart");
            }
        }
        return Optional.empty();
    }

    /** Once it is settled which effects happen, events that do not interfere can take their turns. */
    private Optional<String> apply(List<List<Fluent>> facts, List<Event> events) {
        List<Event> settled = events.stream()
                .map(event -> new Event(
                        event.text(),
                        event.action()
                                .withEffects(event.action()
                                        .fired(state)
                                        .map(GroundAction.GroundEffect::certain)
                                        .toList())))
                .toList();
        for (Event event : settled) {
            Optional<String> fault = event.action().faultOfUpdates(state);
            if (fault.isPresent()) {
                return Optional.of(event.text() + " fails: " + fault.get());
            }
            execution.apply(event.action());
        }
        facts.forEach(state::apply);
        return Optional.empty();
    }

    /** Holds the state that begins at a time against the running steps and the constraints. */
    private Optional<String> judgeState(BigDecimal time, Supplier<String> moment) {
        for (Running step : running) {
            Optional<Requirement> unmet = Demands.unmet(step.invariants(), state);
            if (unmet.isPresent()) {
                return Optional.of(failure(step, "over all", unmet.get(), " " + moment.get()));
            }
        }
        Map<Boolean, List<Demands.Due>> met = awaited.stream()
                .collect(Collectors.partitioningBy(
                        due -> state.holds(due.requirement().condition())));
        awaited.clear();
        awaited.addAll(met.getOrDefault(false, List.of()));
        return met.getOrDefault(true, List.of()).stream()
                .filter(due -> due.time().compareTo(time) < 0)
                .findFirst()
                .map(due -> missed(due, "it first holds " + moment.get()))
                .or(() -> demands.brokenConstraint(state, moment));
    }

    private String failure(Running step, String part, Requirement unmet, String moment) {
        return textOf(step.step()) + " from " + ExactNumbers.text(startOf(step.step())) + " to "
                + ExactNumbers.text(step.until()) + ": its condition " + part + " " + unmet.text() + " does not hold"
                + moment + demands.owner(unmet) + unmet.values(state);
    }

    private String missed(Demands.Due due, String how) {
        return "the deadline (within " + ExactNumbers.text(due.time()) + " "
                + due.requirement().text() + ") is missed" + demands.owner(due.requirement()) + ": " + how;
    }

    /** Its time steps are the different times that the plan states: layers in JSON, and otherwise starts. */
    private Verdict.Valid valid() {
        Set<BigDecimal> times = new TreeSet<>();
        for (int step = 0; step < steps.size(); step++) {
            times.add(Objects.requireNonNullElse(steps.get(step).step().time(), startOf(step)));
        }
        return execution.valid(
                times.size(),
                IntStream.range(0, steps.size()).boxed().toList(),
                Optional.of(makespan),
                demands.privateGoals(goal -> Demands.unmet(goal, state).isEmpty()));
    }

    private BigDecimal startOf(int step) {
        return Objects.requireNonNull(steps.get(step).step().start());
    }

    private String textOf(int step) {
        return steps.get(step).step().text();
    }
}
