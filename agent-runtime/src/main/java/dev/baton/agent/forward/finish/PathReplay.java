package dev.baton.agent.forward.finish;

import dev.baton.agent.forward.state.PathStep;
import dev.baton.agent.forward.time.Mark;
import dev.baton.agent.forward.time.TimedPath;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.message.NumberChange;
import dev.baton.agent.protocol.Replay;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Placement;
import dev.baton.agent.task.Task;
import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Hands a path to a {@link Replay}, which takes from it only the steps, their times and what was told of them. */
public final class PathReplay {
    private PathReplay() {}

    /** Empty if the plan is valid on this agent's view. In a task without time, the steps follow one another. */
    public static Optional<String> findFault(Task task, TimedPath timed) {
        Replay replay = new Replay(task);
        for (int position = 0; position < timed.path().size(); position++) {
            PathStep step = timed.path().step(position);
            Operator operator = step.operator();
            if (operator != null && !(operator.part() instanceof Placement.End)) {
                replay.addOwn(
                        operator,
                        task.measures().isTemporal() ? timed.starts()[position] : position,
                        timed.durationOf(position));
            }
            for (int variable : sharedChangesOf(step, task)) {
                IntPredicate concerns = fluent -> task.vocabulary().variableOf(fluent) == variable;
                LongSummaryStatistics times = task.measures().isTemporal()
                        ? timed.marks().get(position).stream()
                                .filter(mark -> mark.written() && mark.variable() == variable)
                                .mapToLong(Mark::time)
                                .summaryStatistics()
                        : LongStream.of(position).summaryStatistics();
                if (times.getCount() == 0) {
                    return Optional.of("a change of a shared variable has no time");
                }
                replay.add(new Replay.Told(
                        operator != null,
                        variable,
                        times.getMin(),
                        times.getMax(),
                        Ints.filter(step.knowledge(), concerns),
                        step.numbers().stream()
                                .filter(change -> concerns.test(change.number()))
                                .findFirst()));
            }
        }
        return replay.findFault();
    }

    private static int[] sharedChangesOf(PathStep step, Task task) {
        IntStream numbers = step.numbers().stream()
                .mapToInt(NumberChange::number)
                .filter(task.measures().footprints()::isTracked);
        return IntStream.concat(Arrays.stream(step.knowledge()), numbers)
                .filter(fluent -> !task.visibility().isPrivate(fluent))
                .map(task.vocabulary()::variableOf)
                .distinct()
                .toArray();
    }
}
