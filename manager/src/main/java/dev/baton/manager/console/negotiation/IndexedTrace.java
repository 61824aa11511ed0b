package dev.baton.manager.console.negotiation;

import dev.baton.manager.drawing.diagram.Picture;
import dev.baton.manager.network.Deadline;
import dev.baton.manager.trace.Datum;
import dev.baton.manager.trace.TraceMessage;
import dev.baton.manager.trace.output.Narrator;
import dev.baton.manager.trace.output.TraceJson;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A trace that can be looked at anywhere. Positions count its messages from 1, and with a viewer only that agent's. It
 * reads as far as it is asked to, and keeps the messages' bodies out of the heap. For one thread at a time.
 */
public final class IndexedTrace implements AutoCloseable {
    private static final int MOST_MESSAGES = 1_000_000;
    private static final long MOST_BYTES = 1L << 30;
    private static final int MOST_CHAPTERS = 100;
    private static final int MOST_DETAILS = 500;

    /** A larger sketch is none that agents have made, and would take long to lay out. */
    private static final int LARGEST_BASE_PLAN = 500;

    /**
     * How much is known of a trace.
     *
     * @param extractOf the one agent whose messages it holds; null if it has everyone's
     * @param more whether reading stopped only for want of time
     * @param ending null while the trace grows, and for good if it was cut short
     * @param trouble why the rest cannot be shown; empty if it can
     */
    public record Summary(
            List<String> roster,
            @Nullable String extractOf,
            int messages,
            boolean more,
            @Nullable String ending,
            String trouble,
            List<Chapter> chapters) {}

    /** Where a stage begins. */
    public record Chapter(ProtocolStage stage, int position) {}

    /** A message, in short. Its ends are places in the roster; -1 is the manager, and a receiver of -2 everyone. */
    public record Line(
            int position,
            long seq,
            int round,
            ProtocolStage stage,
            String type,
            int from,
            int to,
            int bytes,
            String sentence) {}

    /**
     * A message in full, and where the agents stood once it was sent.
     *
     * @param json its line of {@code trace show --format json}
     * @param sketch the base plan or the path as SVG; null before the search
     */
    public record Moment(
            Line line,
            List<String> details,
            String json,
            Snapshot standing,
            MessageFlow flow,
            @Nullable String sketch) {}

    private record Mark(
            long seq,
            Duration time,
            int number,
            String type,
            int sender,
            int receiver,
            int bytes,
            RecordFile.Slot body,
            String goal,
            ProtocolStage stage,
            Round round) {}

    private final TracePass reading;
    private final List<String> roster;
    private final RecordFile recordFile = new RecordFile();
    private final List<Mark> marks = new ArrayList<>();
    private final List<Chapter> chapters = new ArrayList<>();

    /** Throws the language's {@code InputException} if the file is no trace, or has no such agent. */
    public IndexedTrace(Path trace, Optional<String> view) {
        try {
            reading = new TracePass(trace, view);
        } catch (RuntimeException e) {
            recordFile.close();
            throw e;
        }
        roster = reading.header().roster();
    }

    /** Reads on for at most that long first. */
    public Summary summary(Duration time) {
        Deadline pause = Deadline.after(time);
        boolean more = readOne();
        while (more && !pause.hasPassed()) {
            more = readOne();
        }
        return new Summary(
                roster,
                reading.header().extractOf().orElse(null),
                marks.size(),
                more,
                reading.ending().orElse(null),
                reading.trouble(),
                List.copyOf(chapters));
    }

    /** Fewer than {@code count} at the end of the trace. */
    public List<Line> lines(int from, int count) {
        int first = Math.max(1, from);
        return IntStream.rangeClosed(first, reach(first + count - 1))
                .mapToObj(position -> line(position, recall(position)))
                .toList();
    }

    public Optional<Moment> moment(int position) {
        if (position < 1 || reach(position) < position) {
            return Optional.empty();
        }
        MessageFlow.Counter counter = new MessageFlow.Counter(roster.size());
        marks.subList(0, position)
                .forEach(mark -> counter.count(mark.type(), mark.sender(), mark.receiver(), mark.bytes()));
        Mark mark = marks.get(position - 1);
        Narrator.Telling telling = recall(position);
        RoundSubject sketch = mark.round().subject;
        return Optional.of(new Moment(
                line(position, telling),
                telling.details().stream().limit(MOST_DETAILS).toList(),
                new TraceJson().line(telling.message()),
                mark.round().asOf(mark.seq(), mark.stage()),
                counter.flow(),
                sketch == null || (sketch instanceof BasePlan && sketch.size() > LARGEST_BASE_PLAN)
                        ? null
                        : new Picture(List.of(sketch.diagram(roster))).svg()));
    }

    @Override
    public void close() {
        try (recordFile) {
            reading.close();
        }
    }

    /** Reads up to a position, and returns it, or else the last. */
    private int reach(int position) {
        boolean more = true;
        while (more && marks.size() < position) {
            more = readOne();
        }
        return Math.min(position, marks.size());
    }

    private boolean readOne() {
        if (marks.size() >= MOST_MESSAGES || recordFile.size() > MOST_BYTES) {
            reading.giveUp("the console shows no more of so long a trace; `baton trace show` does");
        }
        Optional<Narrator.Telling> next = reading.next();
        next.ifPresent(this::keep);
        return next.isPresent();
    }

    private void keep(Narrator.Telling telling) {
        TraceMessage message = telling.message();
        ProtocolStage stage = reading.negotiation().stage();
        if ((marks.isEmpty() || marks.get(marks.size() - 1).stage() != stage) && chapters.size() < MOST_CHAPTERS) {
            chapters.add(new Chapter(stage, marks.size() + 1));
        }
        marks.add(new Mark(
                message.seq(),
                message.time(),
                message.round(),
                message.type(),
                message.sender(),
                message.receiver(),
                message.bytes(),
                recordFile.put(message.body().record()),
                telling.goal(),
                stage,
                reading.negotiation().round()));
    }

    private Narrator.Telling recall(int position) {
        Mark mark = marks.get(position - 1);
        TraceMessage message = new TraceMessage(
                mark.seq(),
                mark.time(),
                mark.number(),
                mark.sender(),
                mark.receiver(),
                mark.bytes(),
                new Datum(recordFile.get(mark.body())),
                reading.header());
        return reading.narrator().recall(message, mark.goal());
    }

    private Line line(int position, Narrator.Telling telling) {
        Mark mark = marks.get(position - 1);
        return new Line(
                position,
                mark.seq(),
                mark.number(),
                mark.stage(),
                mark.type(),
                mark.sender(),
                mark.receiver(),
                mark.bytes(),
                telling.sentence());
    }
}
