package dev.baton.manager.plan.validation;

import dev.baton.agent.plan.PartialOrder;
import dev.baton.manager.task.world.GroundAction;
import dev.baton.manager.task.world.WorldState;
import dev.baton.manager.task.world.WorldVariable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Looks through the orders of a plan for one in which something happens. It is exact, and stays small by following
 * only the variables that bear on the question and the steps that change them.
 */
final class OrderSearch {
    /** Asks that {@code test}, which looks at {@code reads} alone, passes just before a step. */
    record Probe(int step, List<WorldVariable> reads, Predicate<WorldState> test) {}

    /** The work that one plan may take is used up. */
    static final class TooManyOrders extends Exception {
        private static final long serialVersionUID = 1;
    }

    private record Node(
            BitSet done,
            WorldState state,
            int last,
            @Nullable Node parent) {}

    private record Visit(BitSet done, List<WorldState.Knowledge> state) {}

    private final List<GroundAction> actions;
    private final PartialOrder order;
    private final WorldState initial;
    private final Necessity necessity;
    private long workLeft;

    OrderSearch(List<GroundAction> actions, PartialOrder order, WorldState initial, Necessity necessity, long work) {
        this.actions = actions;
        this.order = order;
        this.initial = initial;
        this.necessity = necessity;
        this.workLeft = work;
    }

    /** The steps that matter, in an order in which all the probes pass, up to the last probe. */
    Optional<List<Integer>> find(List<Probe> probes) throws TooManyOrders {
        return new Question(probes).answer();
    }

    private void spend(long work) throws TooManyOrders {
        workLeft -= work;
        if (workLeft < 0) {
            throw new TooManyOrders();
        }
    }

    private final class Question {
        private final Map<Integer, Probe> probes = new HashMap<>();
        private final Set<WorldVariable> variables = new LinkedHashSet<>();
        private final BitSet steps = new BitSet();
        private final Map<Integer, Set<WorldVariable>> reads = new HashMap<>();
        private final Map<Integer, Set<WorldVariable>> writes = new HashMap<>();

        Question(List<Probe> asked) {
            Deque<WorldVariable> pending = new ArrayDeque<>();
            for (Probe probe : asked) {
                probes.put(probe.step(), probe);
                steps.set(probe.step());
                of(reads, probe.step()).addAll(probe.reads());
                pending.addAll(probe.reads());
            }
            while (!pending.isEmpty()) {
                WorldVariable variable = pending.remove();
                if (!variables.add(variable)) {
                    continue;
                }
                for (int writer : necessity.writers(variable)) {
                    if (!asked.stream().allMatch(probe -> order.precedes(probe.step(), writer))) {
                        Set<WorldVariable> deciders = actions.get(writer)
                                .deciders(variable)
                                .collect(Collectors.toCollection(LinkedHashSet::new));
                        steps.set(writer);
                        of(writes, writer).add(variable);
                        of(reads, writer).addAll(deciders);
                        pending.addAll(deciders);
                    }
                }
            }
        }

        Optional<List<Integer>> answer() throws TooManyOrders {
            Set<Visit> seen = new HashSet<>();
            Deque<Node> stack = new ArrayDeque<>();
            stack.push(new Node(new BitSet(), initial.restrictedTo(variables), -1, null));
            while (!stack.isEmpty()) {
                Node node = stack.pop();
                if (probes.keySet().stream().allMatch(node.done()::get)) {
                    return Optional.of(path(node));
                }
                for (int step : nextSteps(node)) {
                    spend(1L + variables.size());
                    Probe probe = probes.get(step);
                    if (probe == null || probe.test().test(node.state())) {
                        Node child = after(node, step);
                        List<WorldState.Knowledge> state =
                                variables.stream().map(child.state()::about).toList();
                        if (seen.add(new Visit(child.done(), state))) {
                            stack.push(child);
                        }
                    }
                }
            }
            return Optional.empty();
        }

        /** The steps that may come next, the one to try first at the end. */
        private List<Integer> nextSteps(Node node) throws TooManyOrders {
            BitSet left = (BitSet) steps.clone();
            left.andNot(node.done());
            List<Integer> ready = new ArrayList<>();
            left.stream()
                    .filter(step -> ready.stream().noneMatch(earlier -> order.precedes(earlier, step)))
                    .forEach(ready::add);
            spend(left.cardinality());
            for (int step : ready) {
                if (isDue(step)
                        && left.stream().noneMatch(other -> order.unordered(step, other) && clash(step, other))) {
                    return List.of(step); // It has to come, and when it does makes no difference.
                }
            }
            ready.sort((one, other) -> Boolean.compare(isDue(one), isDue(other)));
            return ready;
        }

        private boolean isDue(int step) {
            return probes.keySet().stream().anyMatch(probed -> probed == step || order.precedes(step, probed));
        }

        private boolean clash(int one, int other) {
            return !Collections.disjoint(of(writes, one), of(writes, other))
                    || !Collections.disjoint(of(writes, one), of(reads, other))
                    || !Collections.disjoint(of(reads, one), of(writes, other));
        }

        private Node after(Node node, int step) {
            BitSet done = (BitSet) node.done().clone();
            done.set(step);
            WorldState state = node.state().copy();
            if (step < actions.size()) {
                actions.get(step).applyTo(state, variables::contains);
            }
            return new Node(done, state, step, node);
        }
    }

    private static Set<WorldVariable> of(Map<Integer, Set<WorldVariable>> byStep, int step) {
        return byStep.computeIfAbsent(step, unused -> new HashSet<>());
    }

    private static List<Integer> path(Node last) {
        List<Integer> path = new ArrayList<>();
        for (Node node = last; node.parent() != null; node = node.parent()) {
            path.add(node.last());
        }
        Collections.reverse(path);
        return path;
    }
}
