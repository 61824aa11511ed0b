package dev.baton.agent.protocol;

import dev.baton.agent.message.Message;
import java.util.List;
import java.util.function.Function;

/**
 * A stretch of the protocol that ends in a result, after any number of phases. It only describes them: whoever runs it
 * delivers each message and resumes it with the answers. All the agents of a task take the same turn in the same phase.
 *
 * <pre>{@code Turn.exchange(vote).map(this::count).then(this::nextRound)}</pre>
 */
public sealed interface Turn<T> {
    /** Waits for a phase, in which this agent says {@code message}. */
    record Say<T>(Message message, Function<List<Message>, Turn<T>> resume) implements Turn<T> {}

    record Done<T>(T result) implements Turn<T> {}

    /** A turn of no phases. */
    static <T> Turn<T> done(T result) {
        return new Done<>(result);
    }

    /** One phase, in which each agent says a message of this kind and hears those of the others. */
    static <M extends Message> Turn<Inbox<M>> exchange(M message) {
        return new Say<>(message, heard -> done(Inbox.of(message, heard)));
    }

    /** This turn, and then the one that its result calls for. */
    default <U> Turn<U> then(Function<T, Turn<U>> next) {
        return this instanceof Say<T> say
                ? new Say<>(say.message(), heard -> say.resume().apply(heard).then(next))
                : next.apply(((Done<T>) this).result());
    }

    default <U> Turn<U> map(Function<T, U> change) {
        return then(result -> done(change.apply(result)));
    }
}
