package dev.baton.agent.forward.search;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.forward.state.PathStep;
import dev.baton.agent.forward.state.SearchSpace;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.time.Mark;
import dev.baton.agent.forward.time.Timeline;
import dev.baton.agent.forward.time.Timeline.Trouble;
import dev.baton.agent.message.StatesMessage.ProposedState;
import dev.baton.agent.quantity.Ticks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The times along the paths of one search in a temporal task. A node keeps only what its last step changed, and one
 * {@link Timeline} moves between nodes by way of their common ancestor.
 */
final class NodeTimes {
    /** {@code start} and {@code end} are those of its last step, and {@code delays} how often that step was put off. */
    private record Entry(long[] changes, int depth, long start, long end, long makespan, int delays) {}

    /** Few, so that actions which overlap without end do not make new states without end. */
    private static final int KINDS_OF_DELAY = 7;

    private final StateModel model;
    private final SearchSpace space;
    private final Timeline timeline;
    private final List<Entry> entries = new ArrayList<>();

    /** The path that the timeline stands at, and its place in the timeline's history after each node. */
    private final IntArrayList loaded = IntArrayList.from(SearchSpace.FIRST);

    private final IntArrayList history = new IntArrayList();
    private final IntArrayList descent = new IntArrayList();
    private long lastStart;
    private long lastEnd;
    private boolean cutOff;

    /** The timeline stands at the first node. */
    NodeTimes(StateModel model, SearchSpace space, Timeline timeline) {
        this.model = model;
        this.space = space;
        this.timeline = timeline;
        history.add(timeline.now());
        entries.add(new Entry(new long[0], 0, 0, 0, timeline.makespan(), 0));
    }

    /** As it stands after the node or the step that was last loaded or tried. */
    Timeline timeline() {
        return timeline;
    }

    /** Whether a step was given up that could have been taken at other times. */
    boolean hasCutOff() {
        return cutOff;
    }

    long makespanOf(int node) {
        return entries.get(node).makespan;
    }

    long startOf(int node) {
        return entries.get(node).start;
    }

    long endOf(int node) {
        return entries.get(node).end;
    }

    int delaysOf(int node) {
        return entries.get(node).delays;
    }

    /** Times one of this agent's steps after a node. {@code state} is the one that it leads to. Null if all is well. */
    @Nullable
    Trouble tryStep(int parent, PathStep step, long notBefore, int[] state) {
        load(parent);
        lastStart = timeline.earliestStart(step, notBefore);
        if (lastStart == Ticks.NEVER) {
            return noted(new Trouble.Failure(false));
        }
        lastEnd = Math.max(lastStart, timeline.place(step, lastStart));
        // An action that was put off makes other states than it did before, for as long as any is running.
        int word = model.layout().delayWord();
        int delayed = notBefore == 0 ? state[word] : 1 + (int) ((state[word] + notBefore) % KINDS_OF_DELAY);
        state[word] = timeline.isAnyPending(state) ? delayed : 0;
        return check(state);
    }

    /** The same for the steps of a peer. */
    @Nullable
    Trouble tryLeg(int parent, ProposedState proposed, int[] state) {
        load(parent);
        proposed.stamps()
                .forEach(stamp -> timeline.mark(Mark.of(stamp, model.task().vocabulary())));
        timeline.lastUntil(proposed.finish());
        return check(state);
    }

    /** Makes what was last tried the times of the next new node. */
    void keep(int delays) {
        entries.add(new Entry(
                timeline.changesSince(history.get(history.size() - 1)),
                loaded.size(),
                lastStart,
                lastEnd,
                timeline.makespan(),
                delays));
    }

    List<Mark> marksBetween(int ancestor, int node) {
        load(node);
        return timeline.marksSince(history.get(entries.get(ancestor).depth));
    }

    void load(int node) {
        descent.elementsCount = 0;
        int at = node;
        for (;
                entries.get(at).depth >= loaded.size() || loaded.get(entries.get(at).depth) != at;
                at = space.parentOf(at)) {
            descent.add(at);
        }
        loaded.elementsCount = entries.get(at).depth + 1;
        history.elementsCount = loaded.size();
        timeline.undoTo(history.get(history.size() - 1));
        while (!descent.isEmpty()) {
            int next = descent.removeLast();
            loaded.add(next);
            timeline.redo(entries.get(next).changes);
            history.add(timeline.now());
        }
    }

    private @Nullable Trouble check(int[] state) {
        Trouble trouble =
                timeline.noteDeadlines(state, unused -> {}) ? timeline.findTrouble(state) : new Trouble.Failure(false);
        return trouble == null ? null : noted(trouble);
    }

    private Trouble noted(Trouble trouble) {
        cutOff |= !(trouble instanceof Trouble.Failure failure && failure.certain());
        return trouble;
    }
}
