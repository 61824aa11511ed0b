package dev.baton.manager.plan.validation;

import dev.baton.agent.language.Role;
import dev.baton.agent.plan.Ordering;
import dev.baton.manager.plan.validation.OrderSearch.TooManyOrders;
import dev.baton.manager.task.world.GroundAction;
import dev.baton.manager.task.world.TaskWorld;
import dev.baton.manager.task.world.WorldState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Proves that every order that a plan allows is executable and reaches the goal, and that its unordered steps are
 * mutually consistent. It runs one order, and leaves the others to {@link EveryOrder}. A plan for a temporal task is
 * judged by its times instead, in a {@link TimedRun}.
 *
 * <p>Where steps name no agent and several could be meant, the plan is valid if it is under some choice of agents.
 */
public final class PlanValidator {
    /** Bounds the search over orders, roughly in variables copied: a few seconds. */
    private static final long ORDER_WORK = 10_000_000;

    /** Bounds the search over choices of agents, in steps run. */
    private static final int CHOICE_WORK = 200_000;

    private static final Comparator<StepReadings> BY_START = Comparator.comparing(
            readings -> Objects.requireNonNull(readings.step().start()));

    private final TaskWorld world;
    private final Demands demands;
    private final boolean openWorld;
    private final long orderWork;

    public PlanValidator(List<Role> roles, boolean openWorld) {
        this(roles, openWorld, ORDER_WORK);
    }

    PlanValidator(List<Role> roles, boolean openWorld, long orderWork) {
        world = new TaskWorld(roles, openWorld);
        demands = new Demands(world);
        this.openWorld = openWorld;
        this.orderWork = orderWork;
    }

    public Verdict validate(WrittenPlan plan) {
        return world.isTemporal() ? validateTimes(plan) : validateOrders(plan);
    }

    private Verdict validateTimes(WrittenPlan plan) {
        for (WrittenPlan.Step step : plan.steps()) {
            if (step.start() == null || step.start().signum() < 0) {
                return new Verdict.Invalid(
                        step.text() + ": the task is temporal, so each step needs a start time of 0 or more");
            }
        }
        List<StepReadings> readings = plan.steps().stream()
                .map(step -> StepReadings.of(world, step))
                .sorted(BY_START)
                .toList();
        return chooseAgents(readings, choices -> new TimedRun(world, demands, readings, choices).attempt());
    }

    private Verdict validateOrders(WrittenPlan plan) {
        Optional<Schedule> schedule = Schedule.of(plan);
        if (schedule.isEmpty()) {
            return new Verdict.Invalid("the orderings form a cycle");
        }
        for (Ordering ordering : plan.orderings()) {
            WrittenPlan.Step before = plan.steps().get(ordering.before());
            WrittenPlan.Step after = plan.steps().get(ordering.after());
            if (before.time() != null && after.time() != null && before.time().compareTo(after.time()) >= 0) {
                return new Verdict.Invalid(
                        before.text() + " is ordered before " + after.text() + ", but its time is not earlier");
            }
        }
        List<StepReadings> readings = schedule.get().steps().stream()
                .map(step -> StepReadings.of(world, step))
                .toList();
        return chooseAgents(readings, choices -> attempt(schedule.get(), readings, choices));
    }

    private static Verdict chooseAgents(List<StepReadings> readings, Function<AgentChoices, Attempt> attempt) {
        AgentChoices choices = new AgentChoices();
        Attempt best = attempt.apply(choices);
        for (int work = 0; best.verdict() instanceof Verdict.Invalid invalid && choices.advance(); ) {
            if (best.reached() < readings.size()
                    && readings.get(best.reached()).candidates().isEmpty()) {
                break;
            }
            work += readings.size();
            if (work > CHOICE_WORK) {
                return new Verdict.Undecided("the steps name no agents, and there are too many ways to choose them."
                        + " Under the best choice tried, " + invalid.reason());
            }
            Attempt next = attempt.apply(choices);
            if (next.reached() > best.reached() || !(next.verdict() instanceof Verdict.Invalid)) {
                best = next;
            }
        }
        return best.verdict();
    }

    private Attempt attempt(Schedule schedule, List<StepReadings> readings, AgentChoices choices) {
        Execution execution = new Execution(world);
        WorldState state = execution.state();
        List<GroundAction> chosen = new ArrayList<>();
        Optional<String> fault = demands.brokenConstraint(state, () -> "at the start");
        for (int step = 0; step < readings.size() && fault.isEmpty(); step++) {
            StepReadings next = readings.get(step);
            List<GroundAction> able = next.able(state);
            if (able.isEmpty()) {
                return new Attempt(new Verdict.Invalid(schedule.text(step) + ": " + next.whyNot(state, demands)), step);
            }
            chosen.add(choices.choose(step, able));
            execution.apply(chosen.get(step));
            fault = demands.brokenConstraint(state, () -> "after " + next.step().text());
        }
        return fault.or(() -> demands.missedGoal(state))
                .map(reason -> new Attempt(new Verdict.Invalid(reason), chosen.size()))
                .orElseGet(() -> new Attempt(proveOtherOrders(schedule, chosen, execution), schedule.end() + 1));
    }

    private Verdict proveOtherOrders(Schedule schedule, List<GroundAction> chosen, Execution execution) {
        if (!world.isClassical() && runAtOnce(schedule, chosen).orElse(null) instanceof Verdict.Invalid invalid) {
            return invalid;
        }
        EveryOrder everyOrder = new EveryOrder(schedule, chosen, world.initial(), orderWork);
        try {
            Optional<String> fault = everyOrder.firstFault(demands.goals(), demands.always());
            if (fault.isPresent()) {
                return new Verdict.Invalid(fault.get());
            }
        } catch (TooManyOrders e) {
            return new Verdict.Undecided("the plan works in one order, but its conditions depend on the order of"
                    + " too many unordered steps to try all the others");
        }
        return execution.valid(
                schedule.order().time(schedule.end()),
                ipcTimes(schedule, chosen),
                Optional.empty(),
                demands.privateGoals(everyOrder::reaches));
    }

    /** Steps to which the plan gives one start must also be able to happen at once. Empty if it gives no starts. */
    private Optional<Verdict> runAtOnce(Schedule schedule, List<GroundAction> chosen) {
        if (schedule.steps().stream().anyMatch(step -> step.start() == null)) {
            return Optional.empty();
        }
        List<StepReadings> readings = IntStream.range(0, chosen.size())
                .mapToObj(step -> new StepReadings(schedule.steps().get(step), List.of(chosen.get(step)), ""))
                .sorted(BY_START)
                .toList();
        return Optional.of(new TimedRun(world, demands, readings, new AgentChoices())
                .attempt()
                .verdict());
    }

    /** Beyond classical tasks each step has a time of its own, since VAL keeps apart all that name one number or rule. */
    private List<Integer> ipcTimes(Schedule schedule, List<GroundAction> chosen) {
        IntStream steps = IntStream.range(0, chosen.size());
        if (!world.isClassical()) {
            return steps.boxed().toList();
        }
        return openWorld ? steps.mapToObj(schedule.order()::time).toList() : PlanTimes.of(schedule, chosen);
    }
}
