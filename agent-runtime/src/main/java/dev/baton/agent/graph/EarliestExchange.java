package dev.baton.agent.graph;

import dev.baton.agent.message.LevelsMessage.EarliestMessage;
import dev.baton.agent.message.Reading;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.task.Task;
import java.util.Arrays;
import java.util.List;

/** Lowers the {@link EarliestTimes} together with the peers, until everyone is in time or no time falls. */
final class EarliestExchange {
    private final ExchangeResult reached;
    private final Task task;
    private final EarliestTimes times;

    EarliestExchange(ExchangeResult reached) {
        this.reached = reached;
        this.task = reached.graph().task();
        this.times = new EarliestTimes(task);
    }

    Turn<ExchangeResult> run() {
        List<Reading> shareable = Arrays.stream(times.expand())
                .filter(fluent -> !task.visibility().isPrivate(fluent))
                .mapToObj(fluent -> new Reading(fluent, (double) times.of(fluent)))
                .toList();
        boolean inTime =
                times.unreachedGoals().isEmpty() && times.missedDeadlines().isEmpty();
        return Turn.exchange(new EarliestMessage(shareable, !shareable.isEmpty(), inTime))
                .then(this::hear);
    }

    private Turn<ExchangeResult> hear(Inbox<EarliestMessage> inbox) {
        if (inbox.all(EarliestMessage::inTime)) {
            return Turn.done(reached);
        } else if (!inbox.any(EarliestMessage::news)) {
            return Turn.done(reached.tooLate(times));
        }
        for (int peer : task.roster().peers().toList()) {
            inbox.from(peer).times().forEach(told -> insert(told.fluent(), (long) told.amount()));
        }
        return run();
    }

    /** The values that a peer hides come with its secrecy marker. */
    private void insert(int fluent, long time) {
        times.hear(fluent, time);
        if (task.hidden().isSecrecyMarker(fluent)
                && task.isReached(task.hidden().valueBehind(fluent))) {
            times.hear(task.hidden().valueBehind(fluent), time);
        }
    }
}
