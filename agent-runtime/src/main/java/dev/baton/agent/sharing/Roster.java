package dev.baton.agent.sharing;

import dev.baton.agent.language.syntax.Word;
import java.util.List;
import java.util.stream.IntStream;

/** The agents of a task, and which of them this one is. */
public final class Roster {
    private final List<String> names;
    private final int self;
    private final Agents peers;

    public Roster(List<String> names, int self) {
        this.names = names.stream().map(Word::fold).toList();
        this.self = self;
        this.peers =
                Agents.of(IntStream.range(0, names.size()).boxed().toList()).without(self);
    }

    public int size() {
        return names.size();
    }

    public int self() {
        return self;
    }

    /** Everyone but this agent. */
    public Agents peers() {
        return peers;
    }

    /** In lower case, as an object of that name would be. */
    public String nameOf(int agent) {
        return names.get(agent);
    }
}
