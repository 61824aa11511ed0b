package dev.baton.agent.protocol;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.task.Ints;
import dev.baton.schema.Relation;
import java.util.List;
import java.util.function.Predicate;

/** What each agent said in one phase, as far as this one may see it. Its own message is there in full. */
public record Inbox(List<Message> messages) {
    /** By agent. */
    public <T> List<T> bodies(Class<T> type) {
        return messages.stream().map(message -> type.cast(message.body())).toList();
    }

    public <T> boolean any(Class<T> type, Predicate<T> test) {
        return bodies(type).stream().anyMatch(test);
    }

    public <T> boolean all(Class<T> type, Predicate<T> test) {
        return bodies(type).stream().allMatch(test);
    }

    public List<Statement> statements(int agent) {
        return messages.get(agent).statements();
    }

    /** All the fluents that an agent put in one relation, whatever the subject. */
    public int[] fluents(int agent, Relation relation) {
        IntArrayList fluents = new IntArrayList();
        for (Statement statement : statements(agent)) {
            if (statement.relation() == relation) {
                fluents.add(statement.fluents());
            }
        }
        return Ints.distinct(fluents);
    }
}
