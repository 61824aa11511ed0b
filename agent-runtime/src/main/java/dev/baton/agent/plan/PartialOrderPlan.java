package dev.baton.agent.plan;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A solution plan: the steps of all agents, in any order that {@code orderings} allows. In a temporal task each step
 * has a {@link Slot} that says when it happens, and an ordering only says that one step starts no later than another.
 *
 * @param steps in time order, with ids that count from 1
 * @param orderings between ids: those that the causal links imply, and the others that the partial order needs
 */
public record PartialOrderPlan(List<Step> steps, List<Ordering> orderings, List<CausalLink> causalLinks) {
    /**
     * An action that one agent carries out.
     *
     * @param time the earliest time step that the orderings allow, from 0
     * @param slot present in a temporal task
     */
    public record Step(int id, int time, String agent, String action, List<String> arguments, Optional<Slot> slot) {
        public Step(int id, int time, String agent, String action, List<String> arguments) {
            this(id, time, agent, action, arguments, Optional.empty());
        }
    }

    /**
     * When a step happens, in the task's unit of time.
     *
     * @param duration 0 for an action that is not durative
     * @param slack how much later it could start without delaying the plan's end or missing a time window or deadline
     */
    public record Slot(BigDecimal start, BigDecimal duration, BigDecimal slack) {
        public BigDecimal end() {
            return start.add(duration);
        }
    }

    /** Says that the step {@code producer} brings about a fluent that the step {@code consumer} relies on. */
    public record CausalLink(int producer, int consumer, String fluent) {
        /** The producer of what holds from the start. */
        public static final int INIT = 0;
        /** The consumer of what the goal asks for. */
        public static final int GOAL = Integer.MAX_VALUE;

        public boolean joinsSteps() {
            return producer != INIT && consumer != GOAL;
        }
    }

    /** When the last step ends; empty unless its steps have slots. */
    public Optional<BigDecimal> makespan() {
        return steps.stream()
                .flatMap(step -> step.slot().stream())
                .map(Slot::end)
                .max(Comparator.naturalOrder());
    }

    /** The plan's duration, if each step takes one time step and starts as early as it can. */
    public int timeSteps() {
        return steps.stream().mapToInt(step -> step.time() + 1).max().orElse(0);
    }

    /** The most steps in one time step. */
    public int parallelism() {
        return steps.stream().collect(Collectors.groupingBy(Step::time)).values().stream()
                .mapToInt(List::size)
                .max()
                .orElse(0);
    }
}
