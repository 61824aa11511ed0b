package dev.baton.manager.solve.oracle;

import dev.baton.manager.solve.oracle.Model.Action;
import dev.baton.manager.solve.oracle.Model.Literal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Answers questions about a task by trying everything. */
record Oracle(Model model) {
    private record Prefix(BitSet done, State state) {}

    /**
     * Whether there is a plan in which every agent acts only on what it is told, and sees its goals met. Where agents
     * tell all that they have in common, that is any plan.
     */
    boolean hasPlan() {
        Queue<State> open = new ArrayDeque<>(List.of(State.initial(model)));
        Set<State> seen = new HashSet<>(open);
        while (!open.isEmpty()) {
            State state = open.remove();
            if (model.goals().stream().allMatch(goal -> state.knows(goal.agent(), goal.clause()))) {
                return true;
            }
            model.actions().stream()
                    .filter(state::isKnownToAllow)
                    .map(state::after)
                    .filter(seen::add)
                    .forEach(open::add);
        }
        return false;
    }

    /**
     * Carries out the steps in every order that {@code precedes} allows, and returns the states in which they end.
     *
     * @throws AssertionError if a step cannot be taken, or two that are ready at once are not mutually consistent
     */
    List<State> endsOfEveryOrder(List<Action> steps, BiPredicate<Integer, Integer> precedes) {
        Set<Prefix> prefixes = Set.of(new Prefix(new BitSet(), State.initial(model)));
        for (int length = 0; length < steps.size(); length++) {
            Set<Prefix> longer = new HashSet<>();
            for (Prefix prefix : prefixes) {
                List<Integer> waiting = IntStream.range(0, steps.size())
                        .filter(step -> !prefix.done().get(step))
                        .boxed()
                        .toList();
                List<Integer> ready = waiting.stream()
                        .filter(step -> waiting.stream().noneMatch(other -> precedes.test(other, step)))
                        .toList();
                requireConcurrent(ready.stream().map(steps::get).toList(), prefix.state());
                for (int step : ready) {
                    BitSet done = (BitSet) prefix.done().clone();
                    done.set(step);
                    longer.add(new Prefix(done, prefix.state().after(steps.get(step))));
                }
            }
            prefixes = longer;
        }
        return prefixes.stream().map(Prefix::state).toList();
    }

    private static void requireConcurrent(List<Action> ready, State state) {
        List<Literal> earlier = new ArrayList<>();
        for (Action action : ready) {
            if (!state.allows(action)) {
                throw new AssertionError("in some order, " + action.name() + " cannot be taken");
            }
            Stream<Literal> needs = action.precondition().stream()
                    .filter(clause -> clause.literals().size() == 1)
                    .map(clause -> clause.literals().get(0));
            List<Literal> claims =
                    Stream.concat(needs, state.changes(action).stream()).toList();
            if (claims.stream().anyMatch(claim -> earlier.stream().anyMatch(claim::contradicts))) {
                throw new AssertionError(action.name() + " contradicts a step that is not ordered with it");
            }
            earlier.addAll(claims);
        }
    }
}
