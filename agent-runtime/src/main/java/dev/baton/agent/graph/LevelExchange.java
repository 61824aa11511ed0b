package dev.baton.agent.graph;

import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Message;
import dev.baton.agent.protocol.Statement;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.task.Ints;
import dev.baton.agent.task.Task;
import dev.baton.agent.task.Vocabulary;
import dev.baton.schema.Levels;
import dev.baton.schema.Performative;
import dev.baton.schema.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * The paper's algorithm for the dis-RPG: expand the own graph, send the shareable fluents whose level has fallen, take
 * in those of the others, and repeat until no one receives anything.
 */
public final class LevelExchange {
    /** What the finished graphs say of the goals. {@code estimate} is the cost of the goals of the agent that has most to do. */
    public record Outlook(boolean goalsReached, int estimate) {}

    private final Task task;
    private final DisRpg graph;
    private final BiFunction<DisRpg, Outlook, Turn> afterwards;

    public LevelExchange(
            Task task, Weights weights, Achievers achievers, BiFunction<DisRpg, Outlook, Turn> afterwards) {
        this.task = task;
        this.graph = new DisRpg(task, weights, achievers);
        this.afterwards = afterwards;
    }

    public Turn expand() {
        List<Statement> reached = new ArrayList<>();
        int[] improved = Ints.union(graph.levels().expand(), graph.costs().expand());
        for (int fluent : Ints.filter(improved, fluent -> !task.visibility().isPrivate(fluent))) {
            int level = graph.levels().bySelf(fluent);
            reached.add(new Statement(Relation.REACHED, level, 0, graph.costs().bySelf(fluent), new int[] {fluent}));
        }
        Levels body =
                new Levels(!reached.isEmpty(), task.goals().stream().allMatch(graph::reaches), graph.costOfGoals());
        return new Message(Performative.INFORM, body, reached).then(this::receive);
    }

    private Turn receive(Inbox inbox) {
        if (!inbox.any(Levels.class, Levels::getNews)) {
            int estimate = inbox.bodies(Levels.class).stream()
                    .mapToInt(Levels::getEstimate)
                    .max()
                    .orElse(0);
            return afterwards.apply(graph, new Outlook(inbox.all(Levels.class, Levels::getGoalsReached), estimate));
        }
        for (int peer : task.roster().peers().toList()) {
            for (Statement statement : inbox.statements(peer)) {
                for (int fluent : statement.fluents()) {
                    insert(fluent, statement);
                }
            }
        }
        return expand();
    }

    /** The values that a peer hides all count as reached when its veil over them is. */
    private void insert(int fluent, Statement statement) {
        graph.levels().hear(fluent, statement.item());
        graph.costs().hear(fluent, statement.number());
        Vocabulary vocabulary = task.vocabulary();
        if (vocabulary.isVeil(fluent)) {
            int otherValue = vocabulary.otherValue(vocabulary.variableOf(fluent), vocabulary.speakerOf(fluent));
            if (task.isReached(otherValue)) {
                insert(otherValue, statement);
            }
        }
    }
}
