package dev.baton.agent.graph;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.language.Conjunct;
import dev.baton.agent.message.GoalsMessage;
import dev.baton.agent.message.LevelsMessage;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.sharing.Roster;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Settles who answers for each conjunct of the global goal. An agent answers for those in its own files, except that
 *
 * <ul>
 *   <li>where a peer has a goal on the same variable and hides its value, that peer answers for what it writes;
 *   <li>a conjunct on private facts that name a peer, and that this agent cannot change, is that peer's;
 *   <li>so is a conjunct that a peer claims: see {@link OwnGoals}.
 * </ul>
 *
 * Public goals that only a peer states are taken on, so that everyone works towards them.
 */
final class GoalExchange {
    /** See {@link ExchangeResult} for the doubts. The claims are this agent's, and go out in the next phase. */
    record Agreement(
            Task task,
            Weights weights,
            Optional<String> doubt,
            List<Conjunct> unchecked,
            List<LevelsMessage.Claim> claims) {}

    private final OwnGoals own;
    private final boolean withResidents;
    private final Task task;
    private final Vocabulary vocabulary;
    private final Roster roster;
    private final IntArrayList signs = new IntArrayList();
    private final String name;

    /** {@code name} is this agent's. */
    GoalExchange(OwnGoals own, String name, boolean withResidents) {
        this.own = own;
        this.withResidents = withResidents;
        this.task = own.task();
        this.vocabulary = task.vocabulary();
        this.roster = task.roster();
        this.name = name;
    }

    Turn<Agreement> run() {
        int[] literals = task.goals().stream()
                .filter(Goal::isLiteral)
                .mapToInt(Goal::literal)
                .toArray();
        int answersFor = (int) task.goals().stream()
                .filter(goal -> goal.judge() == roster.self())
                .count();
        double meanCost =
                task.operators().stream().mapToDouble(Operator::cost).average().orElse(0);
        double scale = task.measures().isClassical() ? meanCost : roughly(meanCost);
        boolean mayHoldUnseen = Stream.concat(task.goals().stream(), task.measures().duties().stream())
                .anyMatch(Goal::mayHoldUnseen);
        return Turn.exchange(new GoalsMessage(literals, answersFor, scale, mayHoldUnseen, own.questions()))
                .map(this::settle);
    }

    /** The nearest of four steps to each doubling. The mean of a few prices would give private durations and amounts away. */
    private static double roughly(double cost) {
        return cost <= 0 ? cost : StrictMath.pow(2, Math.rint(4 * StrictMath.log(cost) / StrictMath.log(2)) / 4);
    }

    private Agreement settle(Inbox<GoalsMessage> inbox) {
        List<Goal> goals = new ArrayList<>(task.goals());
        for (int peer : roster.peers().toList()) {
            Predicate<Goal> theirs = goal -> goal.judge() == peer;
            if (goals.stream().filter(theirs).count() <= inbox.from(peer).answersFor()) {
                goals.removeIf(theirs);
            }
            hear(inbox.from(peer).literals(), goals);
        }
        double meanCost = inbox.stream()
                .mapToDouble(GoalsMessage::meanCost)
                .filter(cost -> cost > 0)
                .average()
                .orElse(0);
        goals.addAll(task.measures().duties());
        Task agreed = task.withGoals(goals, Ints.distinct(signs));
        Optional<String> doubt =
                inbox.any(GoalsMessage::mayHoldUnseen) ? Optional.of(doubtAbout(goals)) : Optional.empty();
        List<Conjunct> unchecked = withResidents ? own.inDoubt(inbox, goals) : List.of();
        return new Agreement(
                agreed, Weights.forAnyPlan(meanCost, task.measures()), doubt, unchecked, own.claimsIn(inbox));
    }

    private String doubtAbout(List<Goal> goals) {
        return goals.stream()
                .filter(Goal::mayHoldUnseen)
                .findFirst()
                .map(goal -> "the agents found no plan, but " + name + " is not told all the values on which its goal "
                        + goal.text() + " depends; share them in :shared-data")
                .orElse("");
    }

    private void hear(int[] fluents, List<Goal> goals) {
        Map<Integer, List<Integer>> placesByVariable = new HashMap<>();
        for (int place = 0; place < goals.size(); place++) {
            if (goals.get(place).isLiteral()) {
                placesOn(goals.get(place).literal(), placesByVariable).add(place);
            }
        }
        for (int fluent : fluents) {
            if (!task.isDynamic(vocabulary.variableOf(fluent)) || task.hidden().isSecrecyMarker(fluent)) {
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
