package dev.baton.manager.solve.oracle.timed;

import dev.baton.manager.solve.oracle.timed.Semantics.Impact;
import dev.baton.manager.solve.oracle.timed.TimedModel.Cell;
import dev.baton.manager.solve.oracle.timed.TimedModel.Demand;
import dev.baton.manager.solve.oracle.timed.TimedModel.Kind;
import dev.baton.manager.solve.oracle.timed.TimedModel.Score;
import dev.baton.manager.solve.oracle.timed.TimedModel.Taken;
import dev.baton.manager.solve.oracle.timed.TimedModel.Write;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Carries a plan out, and fails with an {@link AssertionError} at its first fault. */
final class Simulation {
    private final TimedModel model;
    private final Semantics semantics;
    private final List<Taken> plan;
    private final Map<Integer, List<Write>> running = new HashMap<>();
    private final List<Demand> awaited;
    private double[] state;

    /** In a task without time, each step needs a start of its own. */
    Simulation(TimedModel model, List<Taken> plan) {
        this.model = model;
        this.semantics = new Semantics(model);
        this.plan = plan;
        this.state = semantics.initialState();
        this.awaited = new ArrayList<>(model.demands(Kind.WITHIN));
        Set<Long> times = new TreeSet<>();
        model.timed().forEach(literal -> times.add(literal.time()));
        plan.forEach(step -> times.addAll(List.of(step.start(), step.start() + step.duration())));
        checkState(0);
        times.forEach(this::happen);
        require(awaited.isEmpty(), "a deadline is missed");
        require(semantics.meets(Kind.GOAL, state), "a goal is missed");
    }

    long makespan() {
        return plan.stream()
                .mapToLong(step -> step.start() + step.duration())
                .max()
                .orElse(0);
    }

    double cost() {
        return model.cells().stream()
                .filter(Cell::isCost)
                .mapToDouble(cell -> state[cell.index()])
                .sum();
    }

    double metric(Score score) {
        double time = model.isTemporal() ? (double) makespan() / TimedModel.UNIT : plan.size();
        return score.constant()
                + score.timeRate() * time
                + score.rates().stream()
                        .mapToDouble(rate -> rate.factor() * state[rate.cell().index()])
                        .sum()
                + model.demands(Kind.PREFERENCE).stream()
                        .filter(preference -> !semantics.holds(preference.check(), state))
                        .mapToLong(Demand::amount)
                        .sum();
    }

    private void happen(long time) {
        List<Impact> together = new ArrayList<>();
        model.timed().stream()
                .filter(literal -> literal.time() == time)
                .map(Impact::of)
                .forEach(together::add);
        for (int place = 0; place < plan.size(); place++) {
            Taken step = plan.get(place);
            if (step.start() == time) {
                add(start(step, place), together);
            } else if (step.start() + step.duration() == time) {
                add(
                        semantics.end(
                                step.deed(), Objects.requireNonNull(running.remove(place)), state, step.duration()),
                        together);
            }
        }
        state = Semantics.after(state, together);
        checkState(time);
    }

    private Optional<Impact> start(Taken step, int place) {
        require(step.start() >= 0, "a step starts before 0");
        if (step.deed().isDurative()) {
            require(
                    semantics
                            .durations(step.deed(), state)
                            .filter(range -> range[0] <= step.duration() && step.duration() <= range[1])
                            .isPresent(),
                    "a duration is wrong");
            running.put(place, semantics.armed(step.deed(), state));
        }
        return semantics.start(step.deed(), state, step.duration());
    }

    private void add(Optional<Impact> event, List<Impact> together) {
        require(event.isPresent(), "an event cannot happen");
        require(together.stream().noneMatch(other -> semantics.interfere(other, event.get())), "two events interfere");
        together.add(event.get());
    }

    private void checkState(long time) {
        awaited.removeIf(within -> time <= within.amount() && semantics.holds(within.check(), state));
        require(semantics.meets(Kind.ALWAYS, state), "an always constraint is broken");
        running.keySet()
                .forEach(place -> require(
                        semantics.holdAll(plan.get(place).deed().invariant(), state), "an invariant is broken"));
    }

    private void require(boolean holds, String fault) {
        if (!holds) {
            throw new AssertionError(fault + ": " + plan);
        }
    }
}
