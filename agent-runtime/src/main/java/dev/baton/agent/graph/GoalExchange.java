package dev.baton.agent.graph;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Message;
import dev.baton.agent.protocol.Statement;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Ints;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Roster;
import dev.baton.agent.task.Task;
import dev.baton.agent.task.Vocabulary;
import dev.baton.schema.Goals;
import dev.baton.schema.Performative;
import dev.baton.schema.Relation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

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
    private final IntArrayList signs = new IntArrayList();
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
            Predicate<Goal> theirs = goal -> goal.judge() == peer;
            if (goals.stream().filter(theirs).count() <= bodies.get(peer).getAnswersFor()) {
                goals.removeIf(theirs);
            }
            hear(inbox.fluents(peer, Relation.GOAL), goals);
        }
        double meanCost = bodies.stream()
                .mapToDouble(Goals::getMeanCost)
                .filter(cost -> cost > 0)
                .average()
                .orElse(0);
        return afterwards.apply(new Agreement(
                task.withGoals(goals, Ints.distinct(signs)),
                new Weights(meanCost),
                inbox.any(Goals.class, Goals::getVeiled)));
    }

    private void hear(int[] fluents, List<Goal> goals) {
        Map<Integer, List<Integer>> placesByVariable = new HashMap<>();
        for (int place = 0; place < goals.size(); place++) {
            if (goals.get(place).isLiteral()) {
                placesOn(goals.get(place).literal(), placesByVariable).add(place);
            }
        }
        for (int fluent : fluents) {
            if (!task.isDynamic(vocabulary.variableOf(fluent)) || vocabulary.isVeil(fluent)) {
                continue;
            }
            List<Integer> places = placesOn(fluent, placesByVariable);
            if (vocabulary.isMarker(fluent)) {
                signs.add(fluent);
                if (task.isReached(fluent)) {
                    places.forEach(place -> goals.set(place, goals.get(place).withOption(fluent)));
                }
            } else if (task.isPublic(fluent)
                    && places.stream().noneMatch(place -> goals.get(place).literal() == fluent)) {
                places.add(goals.size());
                goals.add(
                        new Goal(task.notation().of(fluent), fluent, List.of(new int[] {fluent}), Goal.ANYONE, false));
            }
        }
    }

    private List<Integer> placesOn(int fluent, Map<Integer, List<Integer>> placesByVariable) {
        return placesByVariable.computeIfAbsent(vocabulary.variableOf(fluent), unused -> new ArrayList<>());
    }
}
