package dev.baton.agent.graph;

import dev.baton.agent.ints.Ints;
import dev.baton.agent.sharing.Agents;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Placement;
import dev.baton.agent.task.Task;
import dev.baton.schema.Graph;
import dev.baton.schema.GraphAction;
import dev.baton.schema.GraphFluent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/** Puts an agent's dis-RPG into words, for the user. */
public final class GraphDescription {
    private record Call(String action, List<String> arguments) {}

    private GraphDescription() {}

    public static Graph of(DisRpg graph) {
        List<String> unreached =
                graph.unreachedGoals().stream().map(Goal::text).distinct().toList();
        return new Graph(fluents(graph), actions(graph), unreached);
    }

    private static List<GraphFluent> fluents(DisRpg graph) {
        Task task = graph.task();
        BitSet goals = new BitSet();
        task.goals()
                .forEach(goal ->
                        goal.options().forEach(option -> Arrays.stream(option).forEach(goals::set)));
        List<GraphFluent> fluents = new ArrayList<>();
        for (int fluent = 0; fluent < task.vocabulary().fluentCount(); fluent++) {
            int level = graph.levelOf(fluent);
            boolean falseByDefault =
                    !task.isOpenWorld() && level == 0 && task.vocabulary().valueOf(fluent) == Vocabulary.FALSE;
            boolean shown = goals.get(fluent) || (task.isReached(fluent) && !falseByDefault);
            if (shown && level != DisRpg.UNREACHED && isStated(task, fluent)) {
                Agents achievers = graph.achievers()
                        .knowersOf(fluent)
                        .union(graph.achievers().producersOf(fluent));
                fluents.add(new GraphFluent(task.notation().of(fluent), level, achievers.toList(), goals.get(fluent)));
            }
        }
        fluents.sort(Comparator.comparingInt(GraphFluent::getLevel).thenComparing(GraphFluent::getFluent));
        return fluents;
    }

    /** Each action once, as the earliest of its operators. The start of a durative one stands for its end too. */
    private static List<GraphAction> actions(DisRpg graph) {
        Map<Call, GraphAction> actions = new LinkedHashMap<>();
        Map<Integer, int[]> endEffects = new HashMap<>();
        for (Operator operator : graph.task().operators()) {
            if (operator.part() instanceof Placement.End end && levelOf(operator, graph) != DisRpg.UNREACHED) {
                endEffects.put(end.flag(), operator.possibleEffects());
            }
        }
        for (Operator operator : graph.task().operators()) {
            int level = levelOf(operator, graph);
            if (level != DisRpg.UNREACHED && !(operator.part() instanceof Placement.Pending)) {
                int[] effects = operator.part() instanceof Placement.Start start
                        ? Ints.union(operator.possibleEffects(), endEffects.getOrDefault(start.running(), new int[0]))
                        : operator.possibleEffects();
                Call call = new Call(operator.action(), graph.task().notation().argumentsOf(operator));
                int[] later = Ints.filter(effects, effect -> graph.levelOf(effect) > level);
                actions.merge(
                        call,
                        new GraphAction(
                                call.action(),
                                call.arguments(),
                                level,
                                words(graph, operator.preconditions()),
                                words(graph, later)),
                        BinaryOperator.minBy(Comparator.comparingInt(GraphAction::getLevel)));
            }
        }
        return actions.values().stream()
                .sorted(Comparator.comparingInt(GraphAction::getLevel))
                .toList();
    }

    private static int levelOf(Operator operator, DisRpg graph) {
        return Arrays.stream(operator.preconditions()).map(graph::levelOf).max().orElse(0);
    }

    /** Whether the files could state the fluent. */
    private static boolean isStated(Task task, int fluent) {
        Vocabulary vocabulary = task.vocabulary();
        return !vocabulary.isMarker(fluent)
                && !vocabulary.isTrend(fluent)
                && (vocabulary.descriptionOf(vocabulary.variableOf(fluent)).isEmpty()
                        || task.measures().computed().thresholds().containsKey(fluent));
    }

    private static List<String> words(DisRpg graph, int[] fluents) {
        return Arrays.stream(fluents)
                .filter(fluent -> isStated(graph.task(), fluent) && graph.levelOf(fluent) != DisRpg.UNREACHED)
                .mapToObj(graph.task().notation()::of)
                .toList();
    }
}
