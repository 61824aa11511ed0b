package dev.baton.agent.forward.finish;

import dev.baton.agent.forward.state.PathStep;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.StatePath;
import dev.baton.agent.forward.time.Mark;
import dev.baton.agent.forward.time.TimedPath;
import dev.baton.agent.forward.time.Timeline;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.protocol.Conclusion;
import dev.baton.agent.protocol.PartBuilder;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.quantity.Ticks;
import dev.baton.agent.quantity.Touch;
import dev.baton.agent.task.Effects;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Measures.Deadline;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Placement;
import dev.baton.schema.Strategy;
import dev.baton.schema.Timing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns a timed path into an agent's part of a temporal plan: its steps with their times, and what each waits for. */
public final class TimedPart {
    /** A mark, and the position in the path that made it. */
    private record Made(Mark mark, int position) {}

    private final StateModel model;
    private final TimedPath timed;
    private final StatePath path;
    private final PartBuilder part;

    /** By position, the id of its step in the plan; {@link PartBuilder#END} for a timed literal. */
    private final int[] ids;

    /** By variable, the last write so far and the reads since. */
    private final Map<Integer, List<Made>> latest = new HashMap<>();

    private final Map<Integer, Long> leeways = new HashMap<>();

    private final List<Deadline> awaited;

    private TimedPart(StateModel model, TimedPath timed) {
        this.model = model;
        this.timed = timed;
        this.path = timed.path();
        this.part = new PartBuilder(model.task());
        this.ids = timed.stepIds();
        this.awaited = new ArrayList<>(model.measures().deadlines());
        awaited.removeIf(deadline -> model.layout().holds(path.stateBefore(0), deadline.met()));
    }

    public static Turn<Conclusion> handIn(StateModel model, TimedPath timed, Strategy strategy) {
        return new TimedPart(model, timed).build(strategy);
    }

    private Turn<Conclusion> build(Strategy strategy) {

        for (int position = 0; position < path.size(); position++) {
            Operator operator = path.step(position).operator();
            if (operator != null && ids[position] != PartBuilder.END) {
                addWaits(position, Objects.requireNonNull(operator.placement()));
                for (int fluent : operator.preconditions()) {
                    link(fluent, position, ids[position]);
                }
            }
            note(position);
            int at = position;
            awaited.removeIf(
                    deadline -> deadline.goal().options().stream().anyMatch(option -> isMetAt(at, deadline, option)));
        }
        IntStream.range(0, path.size())
                .filter(position -> !timed.extras().containsKey(position))
                .forEach(this::addStep);
        for (Goal goal : model.task().goals()) {
            Arrays.stream(model.layout().optionMet(path.finalState(), goal))
                    .forEach(fluent -> link(fluent, path.size(), PartBuilder.END));
        }
        Accounts.of(model, path, timed.makespan()).enterInto(part);
        return Turn.done(Conclusion.solved(
                part.build(strategy, fluent -> model.layout().holds(path.finalState(), fluent))));
    }

    private void addStep(int position) {
        PathStep step = path.step(position);
        int end = timed.endOf(position);
        Operator operator = step.operator();
        if (operator == null) {
            long lastWrite = Stream.of(position, end)
                    .flatMap(at -> timed.marks().get(at).stream())
                    .filter(Mark::written)
                    .mapToLong(Mark::time)
                    .max()
                    .orElse(0);
            leewayOf(position, lastWrite).ifPresent(leeway -> part.limitPeerStep(ids[position], leeway));
            part.addPeerStep(
                    ids[position],
                    new int[0],
                    Effects.inTurn(
                            step.knowledge(),
                            path.step(end).knowledge(),
                            model.task().vocabulary()));
            return;
        }
        long start = timed.starts()[position];
        long duration = timed.durationOf(position);
        limit(position, Objects.requireNonNull(operator.placement()).windows().latestStart(start, duration) - start);
        part.addTimedStep(
                ids[position],
                operator,
                new Timing(start, duration, leewayOf(position, start + duration).orElse(null)));
    }

    /** Empty where the plan's end limits the step as much, since a leeway gives its deadline away. */
    private Optional<Long> leewayOf(int position, long lastsUntil) {
        return Optional.ofNullable(leeways.get(ids[position])).filter(leeway -> lastsUntil + leeway < timed.makespan());
    }

    private void addWaits(int position, Placement placement) {
        long span = Timeline.spanOf(path.step(position));
        for (Touch touch : placement.touches()) {
            long time = timed.starts()[position] + touch.neededAfter(span);
            boolean writes = touch.kind() == Touch.Kind.WRITE;
            for (Made made : latest.getOrDefault(touch.variable(), List.of())) {
                if ((writes || made.mark.written())
                        && ids[made.position] != PartBuilder.END
                        && ids[made.position] != ids[position]) {
                    part.waitFor(
                            ids[made.position], ids[position], time - (writes ? made.mark.freeAt() : made.mark.time()));
                }
            }
        }
    }

    /** A timed literal waits for no one, so it limits the steps that it would have to wait for. */
    private void note(int position) {
        List<Mark> marks = timed.marks().get(position);
        for (Mark mark : marks.stream()
                .filter(Mark::written)
                .sorted(Comparator.comparingLong(Mark::time))
                .toList()) {
            List<Made> earlier = latest.put(mark.variable(), new ArrayList<>(List.of(new Made(mark, position))));
            if (earlier != null && ids[position] == PartBuilder.END) {
                earlier.forEach(made -> limit(made.position, mark.time() - made.mark.freeAt()));
            }
        }
        marks.stream()
                .filter(mark -> !mark.written())
                .forEach(mark -> latest.computeIfAbsent(mark.variable(), unused -> new ArrayList<>())
                        .add(new Made(mark, position)));
    }

    /** Whether the step at this position meets a deadline in this way. If so, what that rests on must not come too late. */
    private boolean isMetAt(int position, Deadline deadline, int[] option) {
        int[] inputs = model.measures().computed().inputsOf(option);
        List<Made> writes = Arrays.stream(inputs)
                .boxed()
                .flatMap(variable -> latest.getOrDefault(variable, List.of()).stream())
                .filter(made -> made.mark.written())
                .toList();
        if (!model.layout().holdAll(path.stateBefore(position + 1), option)
                || writes.stream().anyMatch(made -> made.mark.time() > deadline.time())) {
            return false;
        }
        // A step that undoes one of several inputs does not wait for the others.
        long last = timed.marks().subList(position + 1, path.size()).stream()
                .flatMap(List::stream)
                .filter(mark -> inputs.length > 1 && mark.written() && Ints.contains(inputs, mark.variable()))
                .mapToLong(mark -> mark.time() - 1)
                .reduce(deadline.time(), Math::min);
        writes.forEach(made -> limit(made.position, last - made.mark.time()));
        return true;
    }

    private void limit(int position, long leeway) {
        if (leeway <= Ticks.LAST) {
            leeways.merge(ids[position], Math.max(0, leeway), Math::min);
        }
    }

    /** Within a step that began before its producer, a link would close a cycle, and its gap says all. */
    private void link(int fluent, int position, int consumer) {
        int source = path.sourceOf(fluent, position);
        int producer = source < 0 ? PartBuilder.END : ids[source];
        if (consumer == PartBuilder.END || producer < consumer) {
            part.link(producer, consumer, fluent);
        }
    }
}
