package dev.baton.agent.forward.auction;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.forward.heuristic.SearchSettings;
import dev.baton.agent.forward.heuristic.Supplies.Supply;
import dev.baton.agent.forward.search.SearchTree;
import dev.baton.agent.forward.state.SearchSpace;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.ints.CostQueue;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.ints.TupleTable;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Placement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds an <em>errand</em>: a few steps by which an agent alone reaches one target. It is a small weighted A* search over
 * the steps that a relaxed plan suggests, in which waiting counts, and which keeps enough of each supply to fill it again.
 */
final class ErrandSearch {
    private static final int MOST_EVALUATIONS = 300;

    private static final int MOST_STAGES = 6;

    /** How much the estimate counts beside the weight so far, as a percentage. */
    private static final int HASTE = 130;

    /**
     * Where some steps lead.
     *
     * @param cost counts the time from {@code begin} to {@code finish} in place of their durations
     * @param begin when all is there that the errand needs
     */
    record Visit(int node, int cost, long begin, long finish) {}

    private final StateModel model;
    private final OwnReach reach;
    private final Tariff tariff;
    private final SearchTree tree;
    private final SearchSpace space;
    private final int[] facts;
    private final int[] state;

    /** An errand leaves no action running. */
    private final int[] finished;

    /** The supplies that can be filled from the first state, and so must stay that way. */
    private final int[] guarded;

    private final List<Visit> visits = new ArrayList<>();
    private final CostQueue open = new CostQueue();
    private final IntArrayList suggested = new IntArrayList();
    private final IntArrayList detours = new IntArrayList();
    private final IntArrayList applicable = new IntArrayList();
    private TupleTable factsSeen = new TupleTable();
    private final List<List<Visit>> visitsByFacts = new ArrayList<>();
    private int evaluations;

    /** Errands start from the tree's first node. */
    ErrandSearch(StateModel model, OwnReach reach, Tariff tariff, SearchTree tree, boolean keepsReserves) {
        this.model = model;
        this.reach = reach;
        this.tariff = tariff;
        this.tree = tree;
        this.space = tree.space();

        this.finished = reach.finished();
        this.facts = model.layout()
                .mask(fluent -> !model.measures().computed().thresholds().containsKey(fluent));
        this.state = space.stateOf(SearchSpace.FIRST);
        reach.startFrom(state);
        this.guarded = IntStream.range(0, reach.supplies().size())
                .filter(supply -> keepsReserves
                        && model.task()
                                .visibility()
                                .isPrivate(reach.supplies().get(supply).number())
                        && canRefill(supply))
                .toArray();
    }

    int[] stateAfter(Visit visit) {
        return space.stateOf(visit.node);
    }

    int evaluations() {
        return evaluations;
    }

    /** Empty if it finds none soon. An errand that may end {@code halfway} does so after the first stage that peers see. */
    Optional<Visit> find(int[] target, boolean halfway) {
        reach.startFrom(space.stateOf(SearchSpace.FIRST));
        Optional<Integer> stage = halfway ? reach.stageBefore(target) : Optional.empty();
        reach.planFor(stage.map(first -> new int[] {first}).orElse(target), suggested);
        return findAfter(new Visit(SearchSpace.FIRST, 0, reach.readyTime(), reach.readyTime()), target, halfway);
    }

    Optional<Visit> findAfter(Visit from, int[] target, boolean halfway) {
        Visit at = from;
        for (int stages = 0; stages < MOST_STAGES; stages++) {
            reach.startFrom(space.stateOf(at.node));
            Optional<Integer> stage = reach.stageBefore(target);
            Optional<Visit> next =
                    stage.isEmpty() ? Optional.empty() : search(at, Ints.concat(new int[] {stage.get()}, finished));
            if (next.isEmpty()) {
                break;
            }
            at = next.get();
            if (halfway && model.successors().isShared(space.operatorOf(at.node))) {
                return next;
            }
        }
        return search(at, Ints.concat(target, finished));
    }

    /** The same errand with the steps put in that reach the first stage of another target where it passes. Its cost stays. */
    Visit gathering(Visit errand, Stream<int[]> targets) {
        reach.startFrom(space.stateOf(SearchSpace.FIRST));
        int[] stages = targets.map(reach::stageBefore)
                .flatMap(Optional::stream)
                .mapToInt(Integer::intValue)
                .distinct()
                .toArray();
        int[] steps = space.operatorsTo(errand.node);
        Visit best = errand;
        for (int place = 0, node = SearchSpace.FIRST;
                place < steps.length && node != SearchSpace.NONE;
                node = follow(node, steps[place++])) {
            space.load(node, state);
            model.successors().findApplicable(state, applicable);
            int[] rest = Arrays.copyOfRange(steps, place, steps.length);
            for (int extra : Ints.filter(
                    applicable.toArray(),
                    index -> !Ints.contains(rest, index)
                            && gives(index, stages)
                            && !(operator(index).part() instanceof Placement.Timed))) {
                int with = follow(node, extra);
                int end = follow(with, rest);
                if (end != SearchSpace.NONE) {
                    node = with;
                    best = new Visit(end, errand.cost, errand.begin, Math.max(errand.finish, tree.finishOf(end)));
                }
            }
        }
        return best;
    }

    /** {@link SearchSpace#NONE} unless all the steps can be taken. */
    private int follow(int from, int... steps) {
        int node = from;
        for (int place = 0; place < steps.length && node != SearchSpace.NONE; place++) {
            space.load(node, state);
            node = model.layout().holdAll(state, operator(steps[place]).preconditions())
                    ? tree.addStep(node, steps[place], state)
                    : SearchSpace.NONE;
        }
        return node;
    }

    /** Whether an operator brings about one of the fluents that the state lacks. */
    private boolean gives(int index, int[] fluents) {
        return Ints.any(
                operator(index).effects(),
                effect -> Ints.contains(fluents, effect) && !model.layout().holds(state, effect));
    }

    private Optional<Visit> search(Visit from, int[] target) {
        visits.clear();
        open.clear();
        factsSeen = new TupleTable();
        visitsByFacts.clear();
        space.load(from.node, state);
        add(from, 0);
        for (int last = evaluations + MOST_EVALUATIONS; !open.isEmpty() && evaluations < last; ) {
            Visit visit = visits.get(open.remove());
            space.load(visit.node, state);
            int estimate = evaluate(target);
            if (estimate == 0) {
                return Optional.of(visit);
            } else if (estimate != OwnReach.OUT_OF_REACH) {
                expand(visit, estimate, target);
            }
        }
        return Optional.empty();
    }

    /** Also fills in the suggested steps, and the detours that would fill a supply. */
    private int evaluate(int[] target) {
        evaluations++;
        suggested.elementsCount = 0;
        detours.elementsCount = 0;
        reach.startFrom(state);
        int estimate = reach.planFor(target, suggested);
        if (estimate == OwnReach.OUT_OF_REACH) {
            return estimate;
        }
        double[] needed = IntStream.range(0, reach.supplies().size())
                .mapToDouble(reach::usedOf)
                .toArray();
        for (int supply = 0; supply < needed.length; supply++) {
            if (needed[supply] > reach.supplies().get(supply).leftIn(state, model.layout())) {
                int detour = reach.planToRefill(supply, suggested);
                if (detour == OwnReach.OUT_OF_REACH) {
                    return detour;
                }
                estimate += detour;
            }
        }
        Arrays.stream(guarded)
                .filter(supply -> needed[supply] > 0)
                .forEach(supply -> reach.planToRefill(supply, detours));
        return Ints.all(guarded, supply -> canRefill(supply) || isFull(supply)) ? estimate : OwnReach.OUT_OF_REACH;
    }

    private boolean canRefill(int supply) {
        return reach.planToRefill(supply, new IntArrayList()) != OwnReach.OUT_OF_REACH
                && reach.usedOf(supply) <= reach.supplies().get(supply).leftIn(state, model.layout());
    }

    /** Room that an empty truck cannot make is not missed. */
    private boolean isFull(int place) {
        Supply supply = reach.supplies().get(place);
        return reach.usedOf(place) == 0
                && supply.sign()
                                * (model.layout().numbers().valueOf(state, supply.number())
                                        - model.measures().initialValueOf(supply.number()))
                        >= 0;
    }

    private void expand(Visit visit, int estimate, int[] target) {
        if (model.measures().isTemporal()) {
            // Another way to take the last step may not have to wait as long.
            model.successors().findApplicable(state, applicable);
            suggested.add(Ints.filter(applicable.toArray(), index -> gives(index, target)));
        }
        int[] useful = Ints.distinct(suggested);
        for (int index : Ints.filter(
                Ints.union(useful, detours.toArray()),
                one -> model.layout().holdAll(state, operator(one).preconditions()))) {
            space.load(visit.node, state);
            int node = tree.addStep(visit.node, index, state);
            if (node != SearchSpace.NONE) {
                int weight = reach.priceOf(index);
                long finish = Math.max(visit.finish, tree.endOf(node));
                int waiting = tariff.ofTime(finish - visit.begin)
                        - tariff.ofTime(visit.finish - visit.begin)
                        - tariff.ofTime(tree.endOf(node) - tree.startOf(node));
                int left = Ints.contains(useful, index) ? Math.max(0, estimate - weight) : estimate;
                add(new Visit(node, visit.cost + Math.max(1, weight + waiting), visit.begin, finish), left);
            }
        }
    }

    /** Unless the same facts have been reached as cheaply, with as much left of each supply. */
    private void add(Visit visit, int estimate) {
        int[] key = new int[facts.length + 1];
        Arrays.setAll(
                key,
                word -> word < facts.length
                        ? state[word] & facts[word]
                        : model.measures().isTemporal() ? state[model.layout().delayWord()] : 0);
        int id = factsSeen.intern(key);
        if (id == visitsByFacts.size()) {
            visitsByFacts.add(new ArrayList<>(1));
        }
        if (visitsByFacts.get(id).stream()
                .noneMatch(other -> other.cost <= visit.cost && isAsWellOff(space.stateOf(other.node)))) {
            visitsByFacts.get(id).add(visit);
            open.add(visit.cost + SearchSettings.percent(HASTE, estimate), visits.size());
            visits.add(visit);
        }
    }

    private boolean isAsWellOff(int[] other) {
        return model.layout().numbers().difference(state, other).stream()
                .allMatch(change -> reach.supplies().stream()
                        .anyMatch(supply -> supply.number() == change.number()
                                && supply.leftIn(other, model.layout()) > supply.leftIn(state, model.layout())));
    }

    private Operator operator(int index) {
        return model.task().operators().get(index);
    }
}
