package dev.baton.agent.task.lifted;

import dev.baton.agent.ints.TupleTable;
import dev.baton.agent.sharing.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * The steps of grounding that wait for a condition. Each is tried again only after a variable that stood in its way has
 * gained a fluent, so a long chain of them takes linear time.
 *
 * <p>Steps are tried in passes, in the order in which they came to wait. One that a step leaves behind takes that step's
 * place in the order.
 */
public final class WaitingList {
    /** A step that more variables could free is tried in every pass instead, which takes no memory. */
    private static final int MOST_WATCHED = 8;

    private static final Condition ALWAYS = new Condition.Junction(true, List.of());
    private static final int[] TOP = {};

    private final Reachability reachability;
    private final Vocabulary vocabulary;
    private final Runnable checkCancelled;
    /** The keys of the watched variables, which the vocabulary may not have met. */
    private final TupleTable watched = new TupleTable();

    private final List<List<Step>> watchers = new ArrayList<>();
    private NavigableSet<Step> thisPass = new TreeSet<>();
    private NavigableSet<Step> nextPass = new TreeSet<>();
    /** That of the step which is being tried, and {@link #TOP} between passes. */
    private int[] place = TOP;

    private int steps;
    private int pass;

    private final class Step implements Comparable<Step> {
        final int[] order = Arrays.copyOf(place, place.length + 1);
        final int born = pass;
        final Condition condition;
        final int[] binding;
        final Consumer<int[]> work;
        boolean done;

        Step(Condition condition, int[] binding, Consumer<int[]> work) {
            order[place.length] = steps++;
            this.condition = condition;
            this.binding = binding.clone();
            this.work = work;
        }

        @Override
        public int compareTo(Step other) {
            return Arrays.compare(order, other.order);
        }
    }

    public WaitingList(Reachability reachability, Vocabulary vocabulary, Runnable checkCancelled) {
        this.reachability = reachability;
        this.vocabulary = vocabulary;
        this.checkCancelled = checkCancelled;
    }

    /** Does the work in the next pass. */
    public void later(int[] binding, Consumer<int[]> work) {
        nextPass.add(new Step(ALWAYS, binding, work));
    }

    /** Does the work now if the condition may hold, and otherwise with a copy of the binding as soon as it may. */
    public void when(Condition condition, int[] binding, Consumer<int[]> work) {
        checkCancelled.run();
        if (reachability.mayHold(condition, binding)) {
            work.accept(binding);
        } else {
            watch(new Step(condition, binding, work));
        }
    }

    /** Must be told of each fluent that is reached for the first time. */
    public void reached(int fluent) {
        int key =
                watchers.isEmpty() ? TupleTable.ABSENT : watched.find(vocabulary.keyOf(vocabulary.variableOf(fluent)));
        if (key == TupleTable.ABSENT) {
            return;
        }
        for (Step step : watchers.set(key, new ArrayList<>(0))) {
            boolean ahead = place.length > 0 && step.born < pass && Arrays.compare(step.order, place) > 0;
            (ahead ? thisPass : nextPass).add(step);
        }
    }

    public void runPass() {
        pass++;
        thisPass = nextPass;
        nextPass = new TreeSet<>();
        for (Step step = thisPass.pollFirst(); step != null; step = thisPass.pollFirst()) {
            checkCancelled.run();
            place = step.order;
            if (!step.done) {
                retry(step);
            }
        }
        place = TOP;
    }

    private void retry(Step step) {
        step.done = reachability.mayHold(step.condition, step.binding);
        if (step.done) {
            step.work.accept(step.binding);
        } else {
            watch(step);
        }
    }

    private void watch(Step step) {
        List<int[]> obstacles = new ArrayList<>();
        reachability.mayHold(
                step.condition,
                step.binding,
                pattern -> obstacles.add(pattern.key(step.binding).clone()));
        if (obstacles.size() > MOST_WATCHED) {
            nextPass.add(step);
            return;
        }
        for (int[] obstacle : obstacles) {
            int key = watched.intern(obstacle);
            if (key == watchers.size()) {
                watchers.add(new ArrayList<>(1));
            }
            watchers.get(key).add(step);
        }
    }
}
