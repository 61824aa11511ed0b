package dev.baton.agent.protocol;

import dev.baton.schema.Outcome;
import java.util.function.Function;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** What an agent does next. All the agents of a task take the same kind of turn in the same phase. */
public sealed interface Turn {
    /** Says its part of a phase, and goes on with {@code next} when everyone has. */
    record Say(Message message, Function<Inbox, Turn> next) implements Turn {}

    /** Ends the task. */
    record Done(Outcome outcome, String reason, @Nullable SpecificRecord result) implements Turn {}

    static Turn solved(SpecificRecord result) {
        return new Done(Outcome.SOLVED, "", result);
    }

    static Turn unsolvable(String reason) {
        return new Done(Outcome.UNSOLVABLE, reason, null);
    }

    /** The same turns up to their end, and then whatever {@code sequel} makes of that end. */
    default Turn andThen(Function<Done, Turn> sequel) {
        return this instanceof Say say
                ? new Say(say.message(), inbox -> say.next().apply(inbox).andThen(sequel))
                : sequel.apply((Done) this);
    }

    /** The same turns, except that a proof that there is no plan is not trusted, for the given reason. */
    default Turn doubtingProof(String reason) {
        return andThen(done -> done.outcome() == Outcome.UNSOLVABLE ? gaveUp(reason) : done);
    }

    /** Ends a search that found no plan and cannot show that there is none. */
    static Turn gaveUp(String reason) {
        return new Done(Outcome.LIMIT, reason, null);
    }
}
