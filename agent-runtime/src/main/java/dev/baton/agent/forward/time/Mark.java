package dev.baton.agent.forward.time;

import dev.baton.agent.message.Stamp;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.sharing.Vocabulary;
import java.util.List;

/** Says when a variable is written or, if not {@code written}, until when it must stay as it is. */
public record Mark(int variable, boolean written, long time) {
    public static Mark of(Stamp stamp, Vocabulary vocabulary) {
        return new Mark(vocabulary.variableOf(stamp.fluent()), stamp.written(), stamp.time());
    }

    /** Those on variables that a peer has, as a message says them. */
    public static List<Stamp> forPeers(List<Mark> marks, Visibility visibility) {
        return marks.stream()
                .filter(mark -> !visibility.linkedTo(mark.variable).isEmpty())
                .map(mark -> new Stamp(visibility.vocabulary().whole(mark.variable), mark.written, mark.time))
                .toList();
    }

    /** From when the variable may be written next. */
    public long freeAt() {
        return written ? time + 1 : time;
    }
}
