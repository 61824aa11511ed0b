package dev.baton.manager.plan.output;

import dev.baton.manager.plan.Result;
import dev.baton.manager.text.Json;
import dev.baton.manager.text.Printable;
import dev.baton.manager.text.Table;
import dev.baton.manager.text.Words;
import dev.baton.schema.Graph;
import dev.baton.schema.GraphAction;
import dev.baton.schema.GraphFluent;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The output of {@code baton graph}. */
public final class GraphReport {
    private GraphReport() {}

    public static String text(Result.Graphs result) {
        return result.graphs().entrySet().stream()
                .map(entry -> text(entry.getKey(), entry.getValue(), result.roster()))
                .collect(Collectors.joining("\n"));
    }

    public static String json(Result.Graphs result) {
        return Json.object(json -> json.putObjects("graphs", result.graphs().entrySet(), entry -> {
            Graph graph = entry.getValue();
            json.put("agent", entry.getKey());
            json.putObjects("fluents", fluents(graph), fluent -> fluent(json, fluent, result.roster()));
            json.putObjects("actions", actions(graph), action -> action(json, action));
            json.put("unreachedGoals", graph.getUnreachedGoals());
        }));
    }

    static String size(Graph graph) {
        return Words.count(graph.getFluents().size(), "fluent") + ", "
                + Words.count(graph.getActions().size(), "action") + " of its own";
    }

    /** Who knows a fluent from the start, or reaches it first. */
    static String origin(GraphFluent fluent, List<String> roster) {
        String names = String.join(", ", achievers(fluent, roster));
        return names.isEmpty() ? "" : (fluent.getLevel() == 0 ? "known to " : "by ") + names;
    }

    private static String text(String agent, Graph graph, List<String> roster) {
        Map<Integer, List<GraphFluent>> fluents =
                fluents(graph).stream().collect(Collectors.groupingBy(GraphFluent::getLevel));
        Map<Integer, List<GraphAction>> actions =
                actions(graph).stream().collect(Collectors.groupingBy(GraphAction::getLevel));
        SortedSet<Integer> levels = new TreeSet<>(fluents.keySet());
        levels.addAll(actions.keySet());
        StringBuilder text = new StringBuilder("The graph of " + Printable.line(agent) + ": " + size(graph) + "\n");
        for (int level : levels) {
            Table table = new Table();
            for (GraphFluent fluent : fluents.getOrDefault(level, List.of())) {
                table.add(fluent.getGoal() ? "goal" : "fluent", fluent.getFluent(), origin(fluent, roster));
            }
            for (GraphAction action : actions.getOrDefault(level, List.of())) {
                table.add("action", Words.call(action.getAction(), action.getArguments()));
            }
            text.append("\nLevel " + level + "\n").append(table.text("  "));
        }
        return text + unreached(graph.getUnreachedGoals());
    }

    private static String unreached(List<String> goals) {
        Table table = new Table();
        goals.forEach(goal -> table.add("goal", goal));
        return goals.isEmpty() ? "" : "\nOut of reach\n" + table.text("  ");
    }

    private static void fluent(Json json, GraphFluent fluent, List<String> roster) {
        json.put("fluent", fluent.getFluent()).put("level", fluent.getLevel());
        json.put("achievers", achievers(fluent, roster)).put("goal", fluent.getGoal());
    }

    private static void action(Json json, GraphAction action) {
        json.put("action", action.getAction()).put("args", action.getArguments());
        json.put("level", action.getLevel());
        json.put("needs", action.getNeeds()).put("reaches", action.getReaches());
    }

    private static List<GraphFluent> fluents(Graph graph) {
        return graph.getFluents().stream()
                .sorted(Comparator.comparingInt(GraphFluent::getLevel).thenComparing(GraphFluent::getFluent))
                .toList();
    }

    private static List<GraphAction> actions(Graph graph) {
        return graph.getActions().stream()
                .sorted(Comparator.comparingInt(GraphAction::getLevel)
                        .thenComparing(action -> Words.call(action.getAction(), action.getArguments())))
                .toList();
    }

    private static List<String> achievers(GraphFluent fluent, List<String> roster) {
        return fluent.getAchievers().stream().map(roster::get).toList();
    }
}
