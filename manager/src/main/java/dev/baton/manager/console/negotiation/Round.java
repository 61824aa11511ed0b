package dev.baton.manager.console.negotiation;

import dev.baton.manager.console.negotiation.Snapshot.Offer;
import dev.baton.manager.console.negotiation.Snapshot.Verdict;
import dev.baton.manager.console.negotiation.Snapshot.Vote;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One round, filled in as its messages are heard. What agents say in it is stamped, so it can be shown half way. */
final class Round {
    static final int NONE = -1;

    /** @param seq the message that said it */
    record Said<T>(long seq, T what) {}

    final int number;
    final List<Said<Offer>> offers = new ArrayList<>();
    final List<Said<Vote>> votes = new ArrayList<>();
    final List<Said<Verdict>> verdicts = new ArrayList<>();

    int baton = NONE;
    int plan = NONE;
    String goal = "";

    @Nullable
    RoundSubject subject;

    Round(int number) {
        this.number = number;
    }

    Snapshot asOf(long seq, ProtocolStage stage) {
        return new Snapshot(stage, number, baton, plan, goal, upTo(seq, offers), upTo(seq, votes), upTo(seq, verdicts));
    }

    private static <T> List<T> upTo(long seq, List<Said<T>> said) {
        return said.stream().filter(item -> item.seq() <= seq).map(Said::what).toList();
    }
}
