package dev.baton.agent.protocol;

import dev.baton.agent.message.Message;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What each agent said in one phase, as far as this one may see it. Its own message is there in full. */
public record Inbox<M extends Message>(List<M> messages) {
    /** Throws if a peer is out of step, and has said another kind of message than this agent. */
    @SuppressWarnings("unchecked")
    static <M extends Message> Inbox<M> of(M own, List<Message> heard) {
        return new Inbox<>(
                heard.stream().map(message -> (M) own.getClass().cast(message)).toList());
    }

    public M from(int agent) {
        return messages.get(agent);
    }

    public Stream<M> stream() {
        return messages.stream();
    }

    public boolean any(Predicate<M> test) {
        return stream().anyMatch(test);
    }

    public boolean all(Predicate<M> test) {
        return stream().allMatch(test);
    }
}
