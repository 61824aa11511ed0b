package dev.baton.manager.console.negotiation;

import dev.baton.manager.network.Deadline;
import dev.baton.manager.trace.TraceMessage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Keeps up with the trace of a run, for one watcher. It only reads a file, so it cannot hold the agents up. */
public final class TraceFollower implements AutoCloseable {
    private static final int MOST_POINTS = 200;
    private static final int MOST_RECENT = 12;

    /** The size of what a round worked on: the steps of its base plan, or the legs of its path. */
    public record Growth(int round, int size) {}

    /**
     * A run so far.
     *
     * @param recent the latest rounds of the search, in their order
     * @param trouble why the trace cannot be followed further; empty if it can
     */
    public record Sample(
            Snapshot standing, List<Snapshot> recent, MessageFlow flow, List<Growth> growth, String trouble) {}

    private final TracePass reading;
    private final MessageFlow.Counter counter;
    private final List<Growth> growth = new ArrayList<>();
    private final Deque<Round> recent = new ArrayDeque<>();

    /** Throws the language's {@code InputException} if the file is no trace, or has no such agent. */
    public TraceFollower(Path trace, Optional<String> view) {
        reading = new TracePass(trace, view);
        counter = new MessageFlow.Counter(reading.header().roster().size());
    }

    /** Returns whether it has read all that there is so far. */
    public boolean readFor(Duration time) {
        for (Deadline pause = Deadline.after(time); !pause.hasPassed(); ) {
            TraceMessage message =
                    reading.next().map(telling -> telling.message()).orElse(null);
            if (message == null) {
                return true;
            }
            counter.count(message.type(), message.sender(), message.receiver(), message.bytes());
            note(reading.negotiation().fullRound());
        }
        return false;
    }

    public Sample sample() {
        Negotiation negotiation = reading.negotiation();
        int stride = growth.size() / MOST_POINTS + 1;
        return new Sample(
                negotiation.fullRound().asOf(Long.MAX_VALUE, negotiation.stage()),
                recent.stream()
                        .map(round -> round.asOf(
                                Long.MAX_VALUE,
                                round.baton == Round.NONE ? ProtocolStage.FORWARD : ProtocolStage.REFINE))
                        .toList(),
                counter.flow(),
                IntStream.range(0, growth.size())
                        .filter(i -> i % stride == 0 || i == growth.size() - 1)
                        .mapToObj(growth::get)
                        .toList(),
                reading.trouble());
    }

    @Override
    public void close() {
        reading.close();
    }

    private void note(Round round) {
        if ((round.subject != null || !round.offers.isEmpty()) && !round.equals(recent.peekLast())) {
            if (round.subject != null) {
                growth.add(new Growth(round.number, round.subject.size()));
            }
            recent.add(round);
            if (recent.size() > MOST_RECENT) {
                recent.remove();
            }
        }
    }
}
