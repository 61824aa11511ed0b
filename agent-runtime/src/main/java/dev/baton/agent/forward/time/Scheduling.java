package dev.baton.agent.forward.time;

import dev.baton.agent.forward.state.PathStep;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.StatePath;
import dev.baton.agent.forward.time.Timeline.Trouble;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.message.Stamp;
import dev.baton.agent.message.TimesMessage;
import dev.baton.agent.message.TimesMessage.Extra;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.quantity.Ticks;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Placement;
import dev.baton.schema.Trait;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the earliest times of a path's steps, which form a simple temporal network that no agent sees whole. In each pass
 * an agent times its own steps by what its peers last said of shared variables, until no time moves. The agents also
 * check their constraints here, step by step.
 */
public final class Scheduling {
    /** Times only rise, and in a path that has a schedule each pass settles a step or a window. */
    private static final int PASSES_PER_STEP = 4;

    private final StateModel model;
    private final StatePath path;
    private final Timeline timeline;
    private final boolean whole;
    private final long[] starts;
    private final SortedMap<Integer, Integer> extras = new TreeMap<>();

    /** By position, and then by the agent that made them. */
    private final List<SortedMap<Integer, List<Mark>>> marks = new ArrayList<>();

    private int passes;

    private Scheduling(StateModel model, StatePath path, boolean whole) {
        this.model = model;
        this.path = path;
        this.whole = whole;
        this.timeline = new Timeline(model);
        this.starts = new long[path.size()];
        IntStream.range(0, path.size()).forEach(position -> marks.add(new TreeMap<>()));
    }

    /** Empty if the steps cannot be timed, or break a constraint. It takes no phase where neither can happen. */
    public static Turn<Optional<TimedPath>> ofPlan(StateModel model, StatePath path) {
        return run(model, path, true);
    }

    /** The same for the first part of a plan, which need not meet deadlines yet. */
    public static Turn<Optional<TimedPath>> ofBeginning(StateModel model, StatePath path) {
        return run(model, path, false);
    }

    private static Turn<Optional<TimedPath>> run(StateModel model, StatePath path, boolean whole) {
        boolean needless = !model.measures().isTemporal() && !model.measures().has(Trait.CONSTRAINTS);
        return needless ? Turn.done(Optional.of(TimedPath.untimed(path))) : new Scheduling(model, path, whole).pass();
    }

    private Turn<Optional<TimedPath>> pass() {
        List<List<Mark>> before =
                IntStream.range(0, path.size()).mapToObj(this::ownMarksAt).toList();
        boolean failed = !timeOwnSteps();
        SortedMap<Integer, List<Stamp>> moved = new TreeMap<>();
        for (int position = 0; position < path.size(); position++) {
            List<Stamp> stamps =
                    Mark.forPeers(ownMarksAt(position), model.task().visibility());
            if (!stamps.equals(Mark.forPeers(before.get(position), model.task().visibility()))) {
                moved.put(position, stamps);
            }
        }
        List<Extra> own = passes++ == 0 ? ownExtras() : List.of();
        return Turn.exchange(new TimesMessage(moved, own, timeline.makespan(), !moved.isEmpty(), failed))
                .then(this::hear);
    }

    private Turn<Optional<TimedPath>> hear(Inbox<TimesMessage> inbox) {
        if (inbox.any(TimesMessage::failed) || passes > PASSES_PER_STEP * (path.size() + 1)) {
            return Turn.done(Optional.empty());
        }
        inbox.messages()
                .forEach(message -> message.extras().forEach(extra -> extras.put(extra.position(), extra.of())));
        for (int peer : model.task().roster().peers().toList()) {
            inbox.from(peer)
                    .stamps()
                    .forEach((position, stamps) -> marks.get(position)
                            .put(
                                    peer,
                                    stamps.stream()
                                            .map(stamp ->
                                                    Mark.of(stamp, model.task().vocabulary()))
                                            .toList()));
        }
        if (inbox.any(TimesMessage::news)) {
            return pass();
        }
        List<List<Mark>> all = marks.stream()
                .map(byAgent -> byAgent.values().stream().flatMap(List::stream).toList())
                .toList();
        long makespan = inbox.stream().mapToLong(TimesMessage::finish).max().orElse(0);
        return Turn.done(Optional.of(new TimedPath(path, starts, all, extras, makespan)));
    }

    /** An action that cannot end in time starts later, and all is timed again. */
    private boolean timeOwnSteps() {
        for (int delays = 0; delays <= PASSES_PER_STEP * path.size(); delays++) {
            Map<Integer, Integer> startOf = new HashMap<>();
            Trouble trouble = timeOnce(startOf);
            if (!(trouble instanceof Trouble.Overrun overrun)) {
                return trouble == null;
            }
            starts[Objects.requireNonNull(startOf.get(overrun.flag()))] += overrun.by();
        }
        return false;
    }

    /** Fills {@code startOf} with the position at which each running action began. */
    private @Nullable Trouble timeOnce(Map<Integer, Integer> startOf) {
        timeline.undoTo(0);
        int[] state = model.layout().initialState();
        for (int position = 0; position < path.size(); position++) {
            PathStep step = path.step(position);
            List<Mark> own = new ArrayList<>();
            marks.get(position).put(model.self(), own);

            if (step.operator() != null && step.operator().placement() != null) {
                starts[position] = timeline.earliestStart(
                        step, step.operator().part() instanceof Placement.Start ? starts[position] : 0);
                if (starts[position] == Ticks.NEVER) {
                    return new Trouble.Failure(false);
                } else if (step.operator().part() instanceof Placement.Start start) {
                    startOf.put(start.running(), position);
                }
                timeline.place(step, starts[position]);
                own.addAll(Timeline.marksOf(step, starts[position]));
            }
            // A peer's marks at an own step say what its deadlines rely on afterwards.
            marks.get(position).values().forEach(told -> told.forEach(timeline::mark));
            keepConstraintsInOrder(position, own);
            model.layout().advance(state, step.knowledge(), step.numbers());
            Trouble trouble = model.goals().keepsInvariants(state) && timeline.noteDeadlines(state, own::add)
                    ? timeline.findTrouble(state)
                    : new Trouble.Failure(false);
            if (trouble != null) {
                return trouble;
            }
        }
        boolean late = whole
                && model.measures().deadlines().stream()
                        .anyMatch(deadline -> !model.layout().holds(state, deadline.met()));
        return late ? new Trouble.Failure(false) : null;
    }

    /** A peer that changes part of what a constraint rests on may not see the rest, which must not change earlier. */
    private void keepConstraintsInOrder(int position, List<Mark> own) {
        for (Goal always : model.measures().invariants()) {
            int[] variables = model.measures().computed().inputsOf(always);
            long last = marks.get(position).values().stream()
                    .flatMap(List::stream)
                    .filter(mark -> mark.written() && Ints.contains(variables, mark.variable()))
                    .mapToLong(Mark::time)
                    .max()
                    .orElse(0);
            if (path.step(position).operator() == null && last > 0) {
                Arrays.stream(variables).forEach(variable -> own.add(new Mark(variable, false, last)));
            }
        }
        own.forEach(timeline::mark);
    }

    private List<Mark> ownMarksAt(int position) {
        return marks.get(position).getOrDefault(model.self(), List.of());
    }

    private List<Extra> ownExtras() {
        Map<Integer, Integer> startOf = new HashMap<>();
        List<Extra> own = new ArrayList<>();
        for (int position = 0; position < path.size(); position++) {
            Operator operator = path.step(position).operator();
            Placement.Part part = operator == null ? null : operator.part();
            if (part instanceof Placement.Start start) {
                startOf.put(start.running(), position);
            } else if (part instanceof Placement.Pending pending) {
                own.add(new Extra(position, startOf.getOrDefault(pending.flag(), Extra.TIMED_LITERAL)));
            }
        }
        return own;
    }
}
