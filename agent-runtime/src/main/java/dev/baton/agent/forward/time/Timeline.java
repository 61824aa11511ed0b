package dev.baton.agent.forward.time;

import com.carrotsearch.hppc.IntObjectHashMap;
import com.carrotsearch.hppc.LongArrayList;
import dev.baton.agent.forward.state.PathStep;
import dev.baton.agent.forward.state.StateLayout;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.quantity.Ticks;
import dev.baton.agent.quantity.Touch;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Measures;
import dev.baton.agent.task.Measures.Deadline;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Placement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives each step of a path the earliest time that the steps before it allow. For each variable it keeps when that was
 * last written, and from when it may be written again. Steps that share no variable therefore run side by side.
 */
public final class Timeline {
    private static final int WRITTEN = 0;
    private static final int FREE = 1;

    /** For the flag of a running action, the three cells hold its start, its earliest end and its latest end. */
    private static final int DUE = 2;

    private static final int CELLS = 3;

    /** What keeps the steps so far from being part of a plan. */
    public sealed interface Trouble {
        /** A running action cannot end in time, unless it starts so much later. */
        record Overrun(int flag, long by) implements Trouble {}

        /** {@code certain} if the steps fail in this order whatever their times. */
        record Failure(boolean certain) implements Trouble {}
    }

    private final StateLayout layout;
    private final Vocabulary vocabulary;
    private final Measures measures;
    private final int[] flags;
    private final IntObjectHashMap<Placement> pending = new IntObjectHashMap<>();
    private final long[] cells;
    private final int makespanCell;

    /** Pairs of a cell and what it held before. */
    private final LongArrayList log = new LongArrayList();

    private double sum;

    public Timeline(StateModel model) {
        this.layout = model.layout();
        this.vocabulary = model.task().vocabulary();
        this.measures = model.measures();
        for (Operator operator : model.task().operators()) {
            if (operator.part() instanceof Placement.Pending part) {
                pending.put(part.flag(), operator.placement());
            }
        }
        this.flags = layout.mask(pending::containsKey);
        this.makespanCell = CELLS * vocabulary.variableCount();
        this.cells = new long[makespanCell + 1];
        for (int cell = WRITTEN; cell < makespanCell; cell += CELLS) {
            cells[cell] = -1;
        }
    }

    public long makespan() {
        return cells[makespanCell];
    }

    /** The sum of all the times that it keeps. Of two paths to one state, the one with the smaller sum leaves more room. */
    public double sumOfTimes() {
        return sum;
    }

    /** When the variable was last written; -1 if never. */
    public long writtenAt(int variable) {
        return cells[CELLS * variable + WRITTEN];
    }

    /** From when the variable may be written. */
    public long freeAt(int variable) {
        return cells[CELLS * variable + FREE];
    }

    /** For one of this agent's steps; {@link Ticks#NEVER} if it is too late for it. */
    public long earliestStart(PathStep step, long notBefore) {
        Placement placement = placementOf(step);
        long start = Math.max(notBefore, readyFor(placement.touches(), spanOf(step)));
        if (placement.part() instanceof Placement.Timed timed) {
            return start <= Ticks.floor(timed.time()) ? Ticks.ceiling(timed.time()) : Ticks.NEVER;
        } else if (placement.part() instanceof Placement.End end) {
            return Math.max(start, freeAt(vocabulary.variableOf(end.flag())));
        } else if (placement.part() instanceof Placement.Start begin) {
            start = Math.max(start, readyFor(begin.ending(), step.length().longest()));
        }
        start = placement.windows().earliestStart(start, step.length().shortest());
        return start + step.length().shortest() > Ticks.LAST ? Ticks.NEVER : start;
    }

    /** Adds one of this agent's steps, and returns when it is over at the earliest. */
    public long place(PathStep step, long start) {
        Placement placement = placementOf(step);
        marksOf(step, start).forEach(this::mark);
        if (placement.part() instanceof Placement.Start begin) {
            int flag = CELLS * vocabulary.variableOf(begin.running());
            set(flag + WRITTEN, start);
            set(flag + FREE, start + step.length().shortest());
            set(flag + DUE, start + step.length().longest());
        }
        long end = placement.part() instanceof Placement.Timed
                ? 0
                : start + step.length().shortest();
        lastUntil(end);
        return end;
    }

    /** What one of this agent's steps does to the times of variables. */
    public static List<Mark> marksOf(PathStep step, long start) {
        long span = spanOf(step);
        List<Mark> marks = new ArrayList<>();
        for (Touch touch : placementOf(step).touches()) {
            boolean writes = touch.kind() == Touch.Kind.WRITE;
            marks.add(new Mark(
                    touch.variable(), writes, start + (writes ? touch.neededAfter(span) : touch.releasedAfter(span))));
        }
        return marks;
    }

    /** The duration that a step's touches go by. The start of a split action holds its invariant for one tick. */
    public static long spanOf(PathStep step) {
        return placementOf(step).part() instanceof Placement.Start
                ? 1
                : step.length().shortest();
    }

    public void mark(Mark mark) {
        int first = CELLS * mark.variable();
        if (first < makespanCell) {
            if (mark.written()) {
                raise(first + WRITTEN, mark.time());
            }
            raise(first + FREE, mark.freeAt());
        }
    }

    public void lastUntil(long time) {
        raise(makespanCell, time);
    }

    /** Whether some action is running, or some timed literal is to come. */
    public boolean isAnyPending(int[] state) {
        return IntStream.range(0, flags.length).anyMatch(word -> (state[word] & flags[word]) != 0);
    }

    /** Null if all that is pending in the state can still happen in time. */
    public @Nullable Trouble findTrouble(int[] state) {
        if (pending.isEmpty()) {
            return null;
        }
        List<Trouble> found = new ArrayList<>();
        layout.forEachFluent(
                state, flags, flag -> troubleWith(pending.get(flag), state).ifPresent(found::add));
        return found.stream()
                .min(Comparator.comparing(Trouble.Overrun.class::isInstance))
                .orElse(null);
    }

    /**
     * Notes in the state the deadlines that it meets, and tells {@code relied} what must stay until then. Returns false if
     * one can no longer be met.
     */
    public boolean noteDeadlines(int[] state, Consumer<Mark> relied) {
        for (Deadline deadline : measures.deadlines()) {
            if (!noteDeadline(deadline, state, relied)) {
                return false;
            }
        }
        return true;
    }

    /** The same for one deadline. */
    public boolean noteDeadline(Deadline deadline, int[] state, Consumer<Mark> relied) {
        boolean possible = layout.holds(state, deadline.met());
        for (int[] option : deadline.goal().options()) {
            long time = layout.holds(state, deadline.met()) ? Ticks.NEVER : earliestTimeOf(option, state);
            possible |= time <= deadline.time();
            if (time <= deadline.time() && layout.holdAll(state, option)) {
                layout.learn(state, new int[] {deadline.met()});
                for (int variable : measures.computed().inputsOf(option)) {
                    Mark mark = new Mark(variable, false, time + 1);
                    mark(mark);
                    relied.accept(mark);
                }
            }
        }
        return possible;
    }

    /** A place in its history, to which it can be taken back. */
    public int now() {
        return log.size();
    }

    public void undoTo(int earlier) {
        while (log.size() > earlier) {
            long before = log.removeLast();
            int cell = (int) log.removeLast();
            sum += (double) (before - cells[cell]);
            cells[cell] = before;
        }
    }

    /** What has changed since an earlier place in its history, for {@link #redo}. */
    public long[] changesSince(int earlier) {
        long[] changes = Arrays.copyOfRange(log.buffer, earlier, log.size());
        for (int at = 0; at < changes.length; at += 2) {
            changes[at + 1] = cells[(int) changes[at]];
        }
        return changes;
    }

    public void redo(long[] changes) {
        for (int at = 0; at < changes.length; at += 2) {
            set((int) changes[at], changes[at + 1]);
        }
    }

    /** The marks that would bring the variables from an earlier place in its history to the present. */
    public List<Mark> marksSince(int earlier) {
        Set<Mark> marks = new LinkedHashSet<>();
        for (int at = earlier; at < log.size(); at += 2) {
            int cell = (int) log.get(at);
            int variable = cell / CELLS;
            boolean implied =
                    cell == makespanCell || (cell % CELLS == FREE && freeAt(variable) == writtenAt(variable) + 1);
            if (!implied && cell % CELLS != DUE) {
                marks.add(new Mark(variable, cell % CELLS == WRITTEN, cells[cell]));
            }
        }
        return List.copyOf(marks);
    }

    private Optional<Trouble> troubleWith(Placement placement, int[] state) {
        long ready = readyFor(placement.touches(), 0);
        if (placement.part() instanceof Placement.Timed timed) {
            return ready > Ticks.floor(timed.time()) ? Optional.of(new Trouble.Failure(false)) : Optional.empty();
        }
        Placement.End end = (Placement.End) placement.part();
        int flag = vocabulary.variableOf(end.flag());
        if (Ints.any(end.held(), variable -> writtenAt(variable) > writtenAt(flag)) && !survives(end, state)) {
            return Optional.of(new Trouble.Failure(!layout.holdAll(state, end.invariant())));
        }
        long overrun = ready - cells[CELLS * flag + DUE];
        return overrun > 0 ? Optional.of(new Trouble.Overrun(end.flag(), overrun)) : Optional.empty();
    }

    /**
     * Whether an invariant that has been written to has held all along. The path shows that only if no step hides a value
     * between its two ends, and each condition rests on one variable, whose writes keep their order.
     */
    private boolean survives(Placement.End end, int[] state) {
        return measures.groundwork().allSplit()
                && layout.holdAll(state, end.invariant())
                && Ints.all(end.invariant(), fluent -> measures.computed().inputsOf(new int[] {fluent}).length <= 1);
    }

    /** When the fluents came to hold or, if they do not, before when they cannot. */
    private long earliestTimeOf(int[] option, int[] state) {
        long time = 0;
        for (int fluent : option) {
            IntStream inputs = Arrays.stream(measures.computed().inputsOf(new int[] {fluent}));
            time = Math.max(
                    time,
                    layout.holds(state, fluent)
                            ? inputs.mapToLong(this::writtenAt).max().orElse(0)
                            : inputs.mapToLong(this::freeAt).min().orElse(0));
        }
        return time;
    }

    private long readyFor(List<Touch> touches, long span) {
        long start = 0;
        for (Touch touch : touches) {
            long ready = touch.kind() == Touch.Kind.WRITE ? freeAt(touch.variable()) : writtenAt(touch.variable());
            start = Math.max(start, ready - touch.neededAfter(span));
        }
        return start;
    }

    private static Placement placementOf(PathStep step) {
        return Objects.requireNonNull(Objects.requireNonNull(step.operator()).placement());
    }

    private void raise(int cell, long time) {
        if (time > cells[cell]) {
            set(cell, time);
        }
    }

    private void set(int cell, long time) {
        log.add(cell, cells[cell]);
        sum += (double) (time - cells[cell]);
        cells[cell] = time;
    }
}
