package dev.baton.agent.graph;

import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Message;
import dev.baton.agent.protocol.Statement;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Roster;
import dev.baton.agent.task.Task;
import dev.baton.agent.task.Vocabulary;
import dev.baton.schema.Goals;
import dev.baton.schema.Performative;
import dev.baton.schema.Relation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Settles who answers for each conjunct of the global goal. An agent answers for those in its own files, except that
 *
 * <ul>
 *   <li>where a peer has a goal on the same variable and hides its value, that peer answers for what it writes;
 *   <li>a conjunct on private facts that name a peer, and that this agent cannot change, is that peer's.
 * </ul>
 *
 * Public goals that only a peer states are taken on, so that everyone works towards them.
 */
public final class GoalExchange {
    /** {@code veiled} says that some agent has a goal that could hold unseen, so that no search proves anything. */
    public record Agreement(Task task, Weights weights, boolean veiled) {}

    private final Task task;
    private final Vocabulary vocabulary;
    private final Roster roster;
    private final Function<Agreement, Turn> afterwards;

    public GoalExchange(Task task, Function<Agreement, Turn> afterwards) {
        this.task = task;
        this.vocabulary = task.vocabulary();
        this.roster = task.roster();
        this.afterwards = afterwards;
    }

    public Turn begin() {
        int[] literals = task.goals().stream()
                .filter(Goal::isLiteral)
                .mapToInt(Goal::literal)
                .toArray();
        int answersFor = (int) task.goals().stream()
                .filter(goal -> goal.judge() == roster.self())
                .count();
        double meanCost =
                task.operators().stream().mapToDouble(Operator::cost).average().orElse(0);
        Statement goals = new Statement(Relation.GOAL, literals);
        return new Message(
                        Performative.INFORM,
                        new Goals(answersFor, meanCost, task.goals().stream().anyMatch(Goal::veiled)),
                        List.of(goals))
                .then(this::settle);
    }

    private Turn settle(Inbox inbox) {
        List<Goals> bodies = inbox.bodies(Goals.class);
        List<Goal> goals = new ArrayList<>(task.goals());
        for (int peer : roster.peers().toList()) {
            List<Goal> theirs =
                    goals.stream().filter(goal -> goal.judge() == peer).toList();
            if (theirs.size() <= bodies.get(peer).getAnswersFor()) {
                goals.removeAll(theirs);
            }
            for (int fluent : inbox.fluents(peer, Relation.GOAL)) {
                hear(fluent, goals);
            }
        }
        double meanCost = bodies.stream()
                .mapToDouble(Goals::getMeanCost)
                .filter(cost -> cost > 0)
                .average()
                .orElse(0);
        return afterwards.apply(
                new Agreement(task.withGoals(goals), new Weights(meanCost), inbox.any(Goals.class, Goals::getVeiled)));
    }

    private void hear(int fluent, List<Goal> goals) {
        int variable = vocabulary.variableOf(fluent);
        if (!task.isDynamic(variable) || vocabulary.isVeil(fluent)) {
            return;
        }
        if (vocabulary.isMarker(fluent)) {
            goals.replaceAll(
                    goal -> isLiteralOn(variable, goal) && task.isReached(fluent) ? goal.withOption(fluent) : goal);
        } else if (task.isPublic(fluent) && goals.stream().noneMatch(goal -> goal.literal() == fluent)) {
            goals.add(new Goal(task.notation().of(fluent), fluent, List.of(new int[] {fluent}), Goal.ANYONE, false));
        }
    }

    private boolean isLiteralOn(int variable, Goal goal) {
        return goal.isLiteral() && vocabulary.variableOf(goal.literal()) == variable;
    }
}
