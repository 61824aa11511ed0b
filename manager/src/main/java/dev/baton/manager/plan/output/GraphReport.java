package dev.baton.manager.plan.output;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.baton.manager.plan.Result;
import dev.baton.manager.text.Json;
import dev.baton.manager.text.Printable;
import dev.baton.manager.text.Table;
import dev.baton.manager.text.Words;
import dev.baton.schema.Graph;
import dev.baton.schema.GraphAction;
import dev.baton.schema.GraphFluent;
import java.io.IOException;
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
        return Json.object(json -> {
            json.writeArrayFieldStart("graphs");
            for (Map.Entry<String, Graph> entry : result.graphs().entrySet()) {
                json.writeStartObject();
                json.writeStringField("agent", entry.getKey());
                fluents(json, entry.getValue(), result.roster());
                actions(json, entry.getValue());
                Json.strings(json, "unreachedGoals", entry.getValue().getUnreachedGoals());
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    private static String text(String agent, Graph graph, List<String> roster) {
        Map<Integer, List<GraphFluent>> fluents =
                fluents(graph).stream().collect(Collectors.groupingBy(GraphFluent::getLevel));
        Map<Integer, List<GraphAction>> actions =
                actions(graph).stream().collect(Collectors.groupingBy(GraphAction::getLevel));
        SortedSet<Integer> levels = new TreeSet<>(fluents.keySet());
        levels.addAll(actions.keySet());
        StringBuilder text = new StringBuilder("The graph of " + Printable.line(agent) + ": "
                + Words.count(graph.getFluents().size(), "fluent") + ", "
                + Words.count(graph.getActions().size(), "action") + " of its own\n");
        for (int level : levels) {
            Table table = new Table();
            for (GraphFluent fluent : fluents.getOrDefault(level, List.of())) {
                String achievers = String.join(", ", achievers(fluent, roster));
                table.add(
                        fluent.getGoal() ? "goal" : "fluent",
                        fluent.getFluent(),
                        achievers.isEmpty() ? "" : (level == 0 ? "known to " : "by ") + achievers);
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

    private static void fluents(JsonGenerator json, Graph graph, List<String> roster) throws IOException {
        json.writeArrayFieldStart("fluents");
        for (GraphFluent fluent : fluents(graph)) {
            json.writeStartObject();
            json.writeStringField("fluent", fluent.getFluent());
            json.writeNumberField("level", fluent.getLevel());
            Json.strings(json, "achievers", achievers(fluent, roster));
            json.writeBooleanField("goal", fluent.getGoal());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void actions(JsonGenerator json, Graph graph) throws IOException {
        json.writeArrayFieldStart("actions");
        for (GraphAction action : actions(graph)) {
            json.writeStartObject();
            json.writeStringField("action", action.getAction());
            Json.strings(json, "args", action.getArguments());
            json.writeNumberField("level", action.getLevel());
            Json.strings(json, "needs", action.getNeeds());
            Json.strings(json, "reaches", action.getReaches());
            json.writeEndObject();
        }
        json.writeEndArray();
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
