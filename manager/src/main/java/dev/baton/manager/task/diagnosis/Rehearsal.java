package dev.baton.manager.task.diagnosis;

import dev.baton.agent.language.Action;
import dev.baton.agent.language.Constraint;
import dev.baton.agent.language.syntax.Word;
import dev.baton.agent.quantity.Ticks;
import dev.baton.manager.task.world.GroundAction;
import dev.baton.manager.task.world.GroundCondition;
import dev.baton.manager.task.world.GroundUpdate;
import dev.baton.manager.task.world.Instantiator;
import dev.baton.manager.task.world.Requirement;
import dev.baton.manager.task.world.TaskWorld;
import dev.baton.manager.task.world.WorldState;
import dev.baton.manager.task.world.WorldVariable;
import dev.baton.schema.OwnStep;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Timing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Plays a plan for a looser task in the real one. It goes on where a condition fails, and notes what it sees. */
final class Rehearsal {
    /**
     * A condition that fails.
     *
     * @param subject the step that needs it, or "the goal"
     * @param values a clause with the numbers that it compares
     * @param gap how far apart the two sides of its worst comparison are
     */
    record Breach(BigDecimal time, String subject, Requirement requirement, String values, BigDecimal gap) {}

    /** When a constraint's formula first holds, and a clause with its numbers where it first fails. */
    record Watch(Requirement requirement, Optional<BigDecimal> firstHolds, Optional<String> firstFailure) {}

    /** From a number's initial value to the furthest that it goes. */
    record Swing(BigDecimal from, BigDecimal to) {}

    private record Event(BigDecimal time, int order, Runnable happening) {}

    private final TaskWorld world;
    private final WorldState state;
    private final Queue<Event> events =
            new PriorityQueue<>(Comparator.comparing(Event::time).thenComparingInt(Event::order));
    private final List<Breach> breaches = new ArrayList<>();
    private final Map<Constraint, Watch> watches = new HashMap<>();
    private final Map<WorldVariable, List<BigDecimal>> history = new HashMap<>();
    private BigDecimal now = BigDecimal.ZERO;

    /** @param parts in roster order, from forward search, whose steps can be taken in the order of their ids */
    Rehearsal(TaskWorld world, List<PlanPart> parts) {
        this.world = world;
        this.state = world.initial().copy();
        world.timedFacts()
                .forEach((time, facts) -> events.add(new Event(time, Integer.MAX_VALUE, () -> state.apply(facts))));
        List<Requirement> goals = new ArrayList<>();
        for (int index = 0; index < parts.size(); index++) {
            Instantiator agent = new Instantiator(world, index);
            goals.addAll(agent.goals(agent.role().goals()));
            parts.get(index).getSteps().forEach(step -> schedule(agent, step));
            for (Constraint constraint : agent.role().extensions().constraints()) {
                watches.putIfAbsent(
                        constraint,
                        new Watch(agent.requirement(constraint.formula()), Optional.empty(), Optional.empty()));
            }
        }
        for (watch(); !events.isEmpty(); watch()) {
            Event next = events.remove();
            now = next.time;
            next.happening.run();
        }
        check(
                "the goal",
                goals.stream()
                        .filter(goal -> comparisonsIn(goal).findAny().isPresent())
                        .toList());
    }

    /** Those of conditions on such variables, in the order in which they happen. Of the goals, only those on numbers count. */
    Stream<Breach> breachesOn(Predicate<WorldVariable> wanted) {
        return breaches.stream()
                .filter(breach -> breach.requirement.condition().variables().anyMatch(wanted));
    }

    Watch watchOf(Constraint constraint) {
        return Objects.requireNonNull(watches.get(constraint));
    }

    /** Empty unless the number rises above its initial value or, if {@code direction} is -1, falls below it. */
    Optional<Swing> swingOf(WorldVariable number, int direction) {
        return world.initial()
                .number(number)
                .flatMap(from -> history.getOrDefault(number, List.of()).stream()
                        .filter(value -> value.compareTo(from) == direction)
                        .max((one, other) -> direction * one.compareTo(other))
                        .map(to -> new Swing(from, to)));
    }

    private void schedule(Instantiator agent, OwnStep step) {
        Timing timing = Objects.requireNonNullElseGet(step.getTiming(), () -> new Timing(0L, 0L, null));
        BigDecimal start = BigDecimal.valueOf(Ticks.inUnits(timing.getStart()));
        BigDecimal duration = BigDecimal.valueOf(Ticks.inUnits(timing.getDuration()));
        Action schema = agent.role().actions().stream()
                .filter(action -> action.name().equals(step.getAction()))
                .findFirst()
                .orElseThrow();
        GroundAction action = agent.action(
                schema, step.getArguments().stream().map(Word::fold).toList(), duration);
        String subject = (world.roles().size() > 1 ? agent.role().agent() + "'s `" : "`")
                + String.join(" ", step.getAction(), String.join(" ", step.getArguments()))
                        .strip() + "`";
        events.add(new Event(start, step.getId(), () -> {
            Optional<GroundAction> end = action.span().map(span -> span.end(agent.role(), state));
            take(subject, action);
            action.span().ifPresent(span -> {
                check(subject, span.invariants());
                events.add(new Event(start.add(duration), -1, () -> {
                    check(subject, span.invariants());
                    take(subject, end.orElseThrow());
                }));
            });
        }));
    }

    private void take(String subject, GroundAction event) {
        check(subject, event.preconditions());
        event.applyTo(state);
        event.possibleUpdates()
                .map(GroundUpdate::target)
                .forEach(number -> state.number(number)
                        .ifPresent(history.computeIfAbsent(number, unused -> new ArrayList<>())::add));
    }

    private void check(String subject, List<Requirement> requirements) {
        for (Requirement requirement : requirements) {
            if (!state.holds(requirement.condition())) {
                BigDecimal gap = comparisonsIn(requirement)
                        .filter(compared -> !compared.holds(state))
                        .flatMap(compared -> compared
                                .left()
                                .value(state)
                                .flatMap(left -> compared.right().value(state).map(left::subtract))
                                .stream())
                        .map(BigDecimal::abs)
                        .reduce(BigDecimal.ZERO, BigDecimal::max);
                breaches.add(new Breach(now, subject, requirement, valuesIn(requirement), gap));
            }
        }
    }

    private void watch() {
        watches.replaceAll((constraint, seen) -> state.holds(seen.requirement.condition())
                ? new Watch(seen.requirement, seen.firstHolds.or(() -> Optional.of(now)), seen.firstFailure)
                : new Watch(
                        seen.requirement,
                        seen.firstHolds,
                        seen.firstFailure.or(() -> Optional.of(valuesIn(seen.requirement)))));
    }

    private String valuesIn(Requirement requirement) {
        return requirement.notation().values(comparisonsIn(requirement).flatMap(GroundCondition::variables), state);
    }

    private static Stream<GroundCondition.Compared> comparisonsIn(Requirement requirement) {
        return requirement
                .condition()
                .leaves()
                .filter(GroundCondition.Compared.class::isInstance)
                .map(GroundCondition.Compared.class::cast);
    }
}
