package dev.baton.api;

import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.manager.plan.Result;
import dev.baton.manager.plan.output.PlanText;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A partial-order plan: its steps reach the goal in every order that its orderings allow. It has passed Baton's
 * validator, or, where resident agents keep their files, each agent's own check.
 *
 * <p>A plan for a temporal task is a schedule instead: it works at the {@linkplain #timing times} of its steps.
 */
public final class Plan {
    /**
     * An action that one agent carries out.
     *
     * @param id counts from 1, in time order
     * @param time the earliest time step that the orderings allow, from 0
     * @param agent who carries it out
     * @param action as the agent's domain declares it
     * @param arguments of which the agent is the first, in an unfactored task
     */
    public record Step(int id, int time, String agent, String action, List<String> arguments) {
        /** Copies the arguments. */
        public Step {
            arguments = List.copyOf(arguments);
        }
    }

    /**
     * Says that one step must end before another starts. In a schedule it says only that the one starts no later.
     *
     * @param before the earlier step
     * @param after the later step
     */
    public record Ordering(Step before, Step after) {}

    /**
     * When a step of a temporal task happens, in the task's unit of time.
     *
     * @param start from 0
     * @param duration 0 for an action that is not durative
     * @param slack how much later it could start without delaying the plan's end or missing a time window or deadline
     */
    public record Timing(BigDecimal start, BigDecimal duration, BigDecimal slack) {}

    /**
     * Says where a fluent that is relied on comes from.
     *
     * @param from the step that brings it about; empty for the initial state
     * @param to the step that needs it; empty for the goal
     * @param fluent as the task's files would write it
     */
    public record CausalLink(Optional<Step> from, Optional<Step> to, String fluent) {}

    /**
     * One agent's own wish.
     *
     * @param agent whose it is
     * @param goal as the task's files would write it
     * @param met whether it holds at the end of every order
     */
    public record PrivateGoal(String agent, String goal, boolean met) {}

    private final Result.Solved solved;
    private final List<Step> steps;

    Plan(Result.Solved solved) {
        this.solved = solved;
        steps = solved.plan().steps().stream()
                .map(step -> new Step(step.id(), step.time(), step.agent(), step.action(), step.arguments()))
                .toList();
    }

    /** {@return the steps in time order, which is one of the orders that the plan allows} */
    public List<Step> steps() {
        return steps;
    }

    /** {@return the orderings, whose transitive closure is the partial order} */
    public List<Ordering> orderings() {
        return solved.plan().orderings().stream()
                .map(ordering -> new Ordering(step(ordering.before()), step(ordering.after())))
                .toList();
    }

    /** {@return the causal links, without those that resident agents keep to themselves} */
    public List<CausalLink> causalLinks() {
        return solved.plan().causalLinks().stream()
                .map(link -> new CausalLink(end(link.producer()), end(link.consumer()), link.fluent()))
                .toList();
    }

    /** {@return the private goals of all but resident agents} */
    public List<PrivateGoal> privateGoals() {
        return solved.privateGoals().stream()
                .map(goal -> new PrivateGoal(goal.agent(), goal.goal(), goal.met()))
                .toList();
    }

    /** {@return how long the plan takes, if each step takes one time step and starts as early as it can} */
    public int timeSteps() {
        return solved.plan().timeSteps();
    }

    /** {@return the sum of the action costs, or the number of steps in a task that has none} */
    public BigDecimal cost() {
        return solved.cost();
    }

    /**
     * {@return when a step happens; empty unless the task is temporal}
     *
     * @param step one of {@link #steps()}
     * @throws IllegalArgumentException if it is not
     */
    public Optional<Timing> timing(Step step) {
        if (step.id() < 1 || step.id() > steps.size() || !step(step.id()).equals(step)) {
            throw new IllegalArgumentException(step + " is not a step of this plan");
        }
        return solved.plan()
                .steps()
                .get(step.id() - 1)
                .slot()
                .map(slot -> new Timing(slot.start(), slot.duration(), slot.slack()));
    }

    /** {@return the time at which the last step ends; empty unless the task is temporal} */
    public Optional<BigDecimal> makespan() {
        return solved.quality().makespan();
    }

    /** {@return the value of the task's {@code :metric}; empty if it has none, and in a classical task} */
    public Optional<BigDecimal> metric() {
        return solved.quality().metric();
    }

    /** {@return the name of each missed instance of a preference, in lower case, but for those of resident agents} */
    public List<String> violatedPreferences() {
        return solved.quality().violated();
    }

    /** {@return the strategy that found it, which is never {@link Strategy#AUTO}} */
    public Strategy strategy() {
        return Strategy.valueOf(solved.strategy().name());
    }

    /** {@return a line {@code TIME: (action argument ...)} for each step, with its duration if any, as VAL reads them} */
    public String toIpc() {
        return PlanText.ipc(solved);
    }

    /** {@return the table that {@code baton solve} prints} */
    @Override
    public String toString() {
        return PlanText.table(solved);
    }

    private Step step(int id) {
        return steps.get(id - 1);
    }

    private Optional<Step> end(int id) {
        boolean isStep = id != PartialOrderPlan.CausalLink.INIT && id != PartialOrderPlan.CausalLink.GOAL;
        return isStep ? Optional.of(step(id)) : Optional.empty();
    }
}
