package dev.baton.agent.protocol;

import dev.baton.agent.ints.Ints;
import dev.baton.agent.plan.Ordering;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Footprints;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One agent's check of a finished plan, from the steps and orderings alone and with no help from the search. Where no one
 * holds the whole task, the agents' reviews together are the proof that the plan is valid.
 *
 * <p>A fluent holds before a step in every order if something provides it, and each step that may undo it first is
 * followed by one that provides it again.
 */
final class PlanReview {
    private record Step(@Nullable Operator operator, int[] effects, BitSet later) {}

    private final Task task;
    private final Vocabulary vocabulary;
    private final Map<Integer, Step> steps = new TreeMap<>();
    private final Map<Integer, List<Integer>> writers = new HashMap<>();

    PlanReview(Task task) {
        this.task = task;
        this.vocabulary = task.vocabulary();
    }

    /** Ids must come to count from 0 without gaps. {@code operator} is null for a peer's step. */
    void addStep(int id, @Nullable Operator operator, int[] effects) {
        steps.put(id, new Step(operator, effects, new BitSet()));
        noteWriter(id, effects);
    }

    void addChangedNumbers(int id, int[] numbers) {
        noteWriter(id, numbers);
    }

    private void noteWriter(int id, int[] fluents) {
        for (int effect : fluents) {
            writers.computeIfAbsent(vocabulary.variableOf(effect), unused -> new ArrayList<>())
                    .add(id);
        }
    }

    void addOrderings(List<Ordering> orderings) {
        orderings.forEach(ordering -> step(ordering.before()).later().set(ordering.after()));
    }

    Optional<String> findFault() {
        int end = steps.size();
        steps.values().forEach(step -> step.later().set(end));
        steps.forEach((via, middle) -> steps.values().stream()
                .filter(step -> step.later().get(via))
                .forEach(step -> step.later().or(middle.later())));
        for (int id = 0; id < end; id++) {
            Optional<String> fault = precedes(id, id) ? Optional.of("its orderings form a cycle") : faultOfStep(id);
            if (fault.isPresent()) {
                return fault;
            }
        }
        return task.goals().stream()
                .filter(goal -> !goal.isMet(fluent -> holdsBefore(end, fluent)))
                .findFirst()
                .map(Goal::text)
                .map(goal -> "the goal " + goal + " may not hold at the end")
                .or(this::faultOfComputedFacts);
    }

    /**
     * A {@link Replay} checks numbers, derived facts and constraints in one order. That speaks for all orders if the steps
     * that change a number or what a constraint rests on have one order, and so has each step with those that change what
     * it reads.
     */
    private Optional<String> faultOfComputedFacts() {
        if (task.measures().isClassical()) {
            return Optional.empty();
        }
        Footprints footprints = task.measures().footprints();
        boolean fixed = footprints.numbers().stream().allMatch(number -> formChain(writersOfAll(number)))
                && task.measures().invariants().stream()
                        .allMatch(always ->
                                formChain(writersOfAll(footprints.computed().inputsOf(always))));
        for (int id : steps.keySet()) {
            Operator operator = step(id).operator();
            fixed &= operator == null
                    || writersOfAll(footprints.readBeyondLiterals(operator)).stream()
                            .allMatch(writer -> areOrdered(id, writer));
        }
        return fixed
                ? Optional.empty()
                : Optional.of("a number, a derived fact or a constraint depends on the order of unordered steps");
    }

    private List<Integer> writersOfAll(int... variables) {
        return Arrays.stream(variables)
                .boxed()
                .flatMap(variable -> writers.getOrDefault(variable, List.of()).stream())
                .distinct()
                .toList();
    }

    private boolean formChain(List<Integer> ids) {
        return ids.stream().allMatch(one -> ids.stream().allMatch(other -> areOrdered(one, other)));
    }

    private boolean areOrdered(int one, int other) {
        return one == other || precedes(one, other) || precedes(other, one);
    }

    private Optional<String> faultOfStep(int id) {
        Operator operator = step(id).operator();
        if (operator == null) {
            return Optional.empty();
        }
        for (int fluent : operator.preconditions()) {
            if (!holdsBefore(id, fluent)) {
                return Optional.of("the precondition %s of %s may not hold"
                        .formatted(task.notation().of(fluent), operator.action()));
            }
        }
        int[] sensitive = step(id).effects();
        for (Operator.ConditionalEffect conditional : operator.conditionalEffects()) {
            sensitive = Ints.union(sensitive, conditional.condition());
        }
        for (int fluent : sensitive) {
            boolean written = vocabulary.isValue(fluent) && Ints.contains(step(id).effects(), fluent);
            for (int other : writersOf(fluent)) {
                boolean agree = written && Ints.contains(step(other).effects(), fluent);
                if (other != id
                        && !agree
                        && !vocabulary.isMarker(fluent)
                        && !precedes(id, other)
                        && !precedes(other, id)) {
                    return Optional.of("%s is unordered with a step that changes %s"
                            .formatted(operator.action(), task.notation().of(fluent)));
                }
            }
        }
        return Optional.empty();
    }

    /** Computed facts are left to {@link #faultOfComputedFacts}. */
    private boolean holdsBefore(int consumer, int fluent) {
        if (task.measures().computed().isComputed(fluent)) {
            return true;
        }
        List<Integer> providers = writersOf(fluent).stream()
                .filter(writer -> precedes(writer, consumer) && provides(writer, fluent))
                .toList();
        return (task.holdsInitially(fluent) || !providers.isEmpty())
                && writersOf(fluent).stream()
                        .filter(writer -> writer != consumer && !precedes(consumer, writer) && undoes(writer, fluent))
                        .allMatch(threat -> providers.stream().anyMatch(provider -> precedes(threat, provider)));
    }

    private boolean provides(int id, int fluent) {
        return Ints.any(step(id).effects(), effect -> task.hidden().entails(effect, fluent));
    }

    /** A step that only retracts other values leaves a value as it is. */
    private boolean undoes(int id, int fluent) {
        boolean spares = vocabulary.isValue(fluent)
                && Ints.all(
                        step(id).effects(),
                        effect -> vocabulary.variableOf(effect) != vocabulary.variableOf(fluent)
                                || (vocabulary.isExclusion(effect)
                                        && vocabulary.valueOf(effect) != vocabulary.valueOf(fluent)));
        return !spares && !provides(id, fluent);
    }

    private List<Integer> writersOf(int fluent) {
        return writers.getOrDefault(vocabulary.variableOf(fluent), List.of());
    }

    private boolean precedes(int id, int other) {
        return id < steps.size() && step(id).later().get(other);
    }

    private Step step(int id) {
        return Objects.requireNonNull(steps.get(id));
    }
}
