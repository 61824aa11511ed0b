package dev.baton.agent.graph;

import dev.baton.agent.task.Agents;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Task;
import dev.baton.agent.task.Vocabulary;
import dev.baton.schema.Graph;
import dev.baton.schema.GraphAction;
import dev.baton.schema.GraphFluent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Puts an agent's dis-RPG into words, for the user. */
public final class GraphWords {
    private record Call(String action, List<String> arguments) {}

    private GraphWords() {}

    public static Graph of(DisRpg graph) {
        return new Graph(fluents(graph), actions(graph));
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
            if (shown && level != DisRpg.UNREACHED && !task.vocabulary().isMarker(fluent)) {
                Agents achievers = graph.achievers()
                        .knowersOf(fluent)
                        .union(graph.achievers().producersOf(fluent));
                fluents.add(new GraphFluent(task.notation().of(fluent), level, achievers.toList(), goals.get(fluent)));
            }
        }
        fluents.sort(Comparator.comparingInt(GraphFluent::getLevel).thenComparing(GraphFluent::getFluent));
        return fluents;
    }

    private static List<GraphAction> actions(DisRpg graph) {
        Map<Call, Integer> levels = new LinkedHashMap<>();
        for (Operator operator : graph.task().operators()) {
            int level = Arrays.stream(operator.preconditions())
                    .map(graph::levelOf)
                    .max()
                    .orElse(0);
            if (level != DisRpg.UNREACHED) {
                levels.merge(
                        new Call(operator.action(), graph.task().notation().argumentsOf(operator)), level, Math::min);
            }
        }
        List<GraphAction> actions = new ArrayList<>();
        levels.forEach((call, level) -> actions.add(new GraphAction(call.action(), call.arguments(), level)));
        actions.sort(Comparator.comparingInt(GraphAction::getLevel));
        return actions;
    }
}
