package dev.baton.manager.plan.validation;

import dev.baton.agent.language.Conjunct;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Role;
import dev.baton.agent.plan.Ordering;
import dev.baton.manager.plan.validation.OrderSearch.TooManyOrders;
import dev.baton.manager.task.world.CommonGoals;
import dev.baton.manager.task.world.FormulaText;
import dev.baton.manager.task.world.GroundAction;
import dev.baton.manager.task.world.Instantiator;
import dev.baton.manager.task.world.Requirement;
import dev.baton.manager.task.world.TaskWorld;
import dev.baton.manager.task.world.WorldState;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Proves that every order that a plan allows is executable and reaches the goal, and that its unordered steps are
 * mutually consistent. It runs one order, and leaves the others to {@link EveryOrder}.
 *
 * <p>Where steps name no agent and several could be meant, the plan is valid if it is under some choice of agents.
 */
public final class PlanValidator {
    /** Bounds the search over orders, roughly in variables copied: a few seconds. */
    private static final long ORDER_WORK = 10_000_000;
    /** Bounds the search over choices of agents, in steps run. */
    private static final int CHOICE_WORK = 200_000;

    private static final int COSTS_SHOWN = 5;

    /** The agent chosen for a step: the {@code taken}th of those that can carry it out. */
    private record Choice(int taken, int options) {}

    /** @param reached how many steps could be run */
    private record Attempt(Verdict verdict, int reached) {}

    private final TaskWorld world;
    private final List<Instantiator> roles;
    private final boolean openWorld;
    private final long orderWork;

    public PlanValidator(List<Role> roles, boolean openWorld) {
        this(roles, openWorld, ORDER_WORK);
    }

    PlanValidator(List<Role> roles, boolean openWorld, long orderWork) {
        TaskWorld shared = new TaskWorld(roles, openWorld);
        this.world = shared;
        this.roles = IntStream.range(0, roles.size())
                .mapToObj(index -> new Instantiator(shared, index))
                .toList();
        this.openWorld = openWorld;
        this.orderWork = orderWork;
    }

    public Verdict validate(WrittenPlan plan) {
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
        return chooseAgents(schedule.get());
    }

    private Verdict chooseAgents(Schedule schedule) {
        List<StepReadings> readings = schedule.steps().stream()
                .map(step -> StepReadings.of(world, step))
                .toList();
        CommonGoals common = new CommonGoals(world.roles());
        List<Requirement> goals = roles.stream()
                .flatMap(role -> role.role().goals().stream().flatMap(goal -> requirements(role, goal, common)))
                .toList();
        List<Choice> choices = new ArrayList<>();
        Attempt best = attempt(schedule, readings, goals, choices);
        for (int work = 0; best.verdict() instanceof Verdict.Invalid invalid && advance(choices); ) {
            if (best.reached() < readings.size()
                    && readings.get(best.reached()).candidates().isEmpty()) {
                break;
            }
            work += readings.size();
            if (work > CHOICE_WORK) {
                return new Verdict.Undecided("the steps name no agents, and there are too many ways to choose them."
                        + " Under the best choice tried, " + invalid.reason());
            }
            Attempt next = attempt(schedule, readings, goals, choices);
            if (next.reached() > best.reached() || !(next.verdict() instanceof Verdict.Invalid)) {
                best = next;
            }
        }
        return best.verdict();
    }

    /**
     * A conjunct that is left to a peer is held against that peer's facts, and never dropped. The agents match conjuncts by
     * the same {@link Conjunct#key()}, so a fault in that must not excuse a goal.
     */
    private Stream<Requirement> requirements(Instantiator role, Formula goal, CommonGoals common) {
        List<Conjunct> conjuncts = Conjunct.of(role.role(), goal);
        if (conjuncts.stream().noneMatch(common::isLeftToPeer)) {
            return role.goals(List.of(goal)).stream();
        }
        return conjuncts.stream()
                .flatMap(conjunct -> roles.get(common.judgeOf(conjunct)).goals(List.of(conjunct.formula())).stream());
    }

    /** Turns the last choice that has an option left, and forgets the choices after it. */
    private static boolean advance(List<Choice> choices) {
        while (!choices.isEmpty()) {
            Choice last = choices.remove(choices.size() - 1);
            if (last.taken() + 1 < last.options()) {
                return choices.add(new Choice(last.taken() + 1, last.options()));
            }
        }
        return false;
    }

    /** Judges the plan under {@code choices}, which it extends with the first option for each further step. */
    private Attempt attempt(
            Schedule schedule, List<StepReadings> readings, List<Requirement> goals, List<Choice> choices) {
        WorldState state = world.initial().copy();
        List<GroundAction> chosen = new ArrayList<>();
        BigDecimal cost = BigDecimal.ZERO;
        Set<String> unvalued = new LinkedHashSet<>();
        for (int step = 0; step < readings.size(); step++) {
            List<GroundAction> able = readings.get(step).able(state);
            if (able.isEmpty()) {
                String reason = readings.get(step).whyNot(state, roles.size() > 1);
                return new Attempt(new Verdict.Invalid(schedule.text(step) + ": " + reason), step);
            }
            if (step == choices.size()) {
                choices.add(new Choice(0, able.size()));
            }
            GroundAction action = able.get(choices.get(step).taken());
            chosen.add(action);
            cost = cost.add(action.cost(state));
            action.unvaluedCosts(state).forEach(unvalued::add);
            state.apply(action.changes(state));
        }
        for (Requirement goal : goals) {
            if (!state.holds(goal.condition())) {
                String owner = roles.size() > 1 ? " for " + goal.agent() : "";
                String reason = "the goal " + goal.text() + " does not hold at the end" + owner;
                return new Attempt(new Verdict.Invalid(reason), schedule.end());
            }
        }
        return new Attempt(proveOtherOrders(schedule, chosen, goals, cost, unvalued), schedule.end() + 1);
    }

    private Verdict proveOtherOrders(
            Schedule schedule,
            List<GroundAction> chosen,
            List<Requirement> goals,
            BigDecimal cost,
            Set<String> unvalued) {
        EveryOrder everyOrder = new EveryOrder(schedule, chosen, world.initial(), orderWork);
        try {
            Optional<String> fault = everyOrder.firstFault(goals);
            if (fault.isPresent()) {
                return new Verdict.Invalid(fault.get());
            }
        } catch (TooManyOrders e) {
            return new Verdict.Undecided("the plan works in one order, but its conditions depend on the order of"
                    + " too many unordered steps to try all the others");
        }
        List<Verdict.PrivateGoal> privateGoals = new ArrayList<>();
        for (Instantiator role : roles) {
            for (Formula goal : role.role().privateGoals()) {
                privateGoals.add(new Verdict.PrivateGoal(
                        role.role().agent(),
                        new FormulaText(role.role()).formula(goal),
                        everyOrder.reaches(role.goals(List.of(goal)))));
            }
        }
        return new Verdict.Valid(
                chosen.size(),
                schedule.order().time(schedule.end()),
                openWorld
                        ? IntStream.range(0, chosen.size())
                                .mapToObj(schedule.order()::time)
                                .toList()
                        : Timetable.of(schedule, chosen),
                world.hasActionCosts() ? cost : BigDecimal.valueOf(chosen.size()),
                privateGoals,
                unvalued.isEmpty() ? List.of() : List.of(countedAsZero(unvalued)));
    }

    private static String countedAsZero(Set<String> costs) {
        String more = costs.size() > COSTS_SHOWN ? " and " + (costs.size() - COSTS_SHOWN) + " more" : "";
        return "warning: the plan's cost counts 0 for "
                + costs.stream().limit(COSTS_SHOWN).collect(Collectors.joining(", ")) + more
                + ", which no `:init` gives a value";
    }
}
