package dev.baton.manager.plan.output;

import dev.baton.manager.drawing.diagram.Diagram;
import dev.baton.manager.drawing.diagram.Diagram.Edge;
import dev.baton.manager.drawing.diagram.Diagram.Node;
import dev.baton.manager.drawing.diagram.Diagram.Shape;
import dev.baton.manager.drawing.diagram.Picture;
import dev.baton.manager.plan.Result;
import dev.baton.manager.text.Words;
import dev.baton.schema.Graph;
import dev.baton.schema.GraphAction;
import dev.baton.schema.GraphFluent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One agent's dis-RPG from left to right: a column of fluents and one of actions for each level. */
public final class GraphPicture {
    /** Of a graph with more fluents and actions, only the way to the goals is drawn. */
    private static final int MOST_IN_FULL = 200;

    private final String agent;
    private final Graph graph;
    private final List<String> roster;
    private final Map<String, GraphFluent> fluents = new HashMap<>();
    private final Map<Object, Node> nodes = new LinkedHashMap<>();
    private final List<GraphAction> drawn = new ArrayList<>();

    private GraphPicture(String agent, Graph graph, List<String> roster) {
        this.agent = agent;
        this.graph = graph;
        this.roster = roster;
        graph.getFluents().forEach(fluent -> fluents.put(fluent.getFluent(), fluent));
    }

    public static Picture of(Result.Graphs result) {
        return new Picture(result.graphs().entrySet().stream()
                .map(graph -> new GraphPicture(graph.getKey(), graph.getValue(), result.roster()).diagram())
                .toList());
    }

    private Diagram diagram() {
        String note = "Arrows lead from preconditions to its actions, and on to what they reach first.";
        if (graph.getFluents().size() + graph.getActions().size() <= MOST_IN_FULL) {
            graph.getFluents().forEach(this::add);
            graph.getActions().forEach(this::add);
        } else {
            addWayToGoals();
            note += " Only its way to the goals is drawn.";
        }
        if (!graph.getUnreachedGoals().isEmpty()) {
            note += " Out of reach: " + Words.some(graph.getUnreachedGoals(), 2) + ".";
        }
        int last = nodes.values().stream().mapToInt(Node::column).max().orElse(0);
        List<String> columns = IntStream.rangeClosed(0, last)
                .mapToObj(column -> (column % 2 == 0 ? "Level " : "Actions ") + column / 2)
                .toList();
        String title = "The dis-RPG of " + agent + ": " + GraphReport.size(graph);
        return new Diagram(title, note, columns, List.copyOf(nodes.values()), edges());
    }

    /** Works back from each goal through one earliest action for each fluent. */
    private void addWayToGoals() {
        Map<String, GraphAction> earliest = new HashMap<>();
        for (GraphAction action : graph.getActions()) {
            known(action.getReaches()).forEach(fluent -> earliest.putIfAbsent(fluent.getFluent(), action));
        }
        Deque<GraphFluent> wanted = new ArrayDeque<>(
                graph.getFluents().stream().filter(GraphFluent::getGoal).toList());
        while (!wanted.isEmpty()) {
            GraphFluent fluent = wanted.remove();
            add(fluent);
            GraphAction action = earliest.get(fluent.getFluent());
            if (action != null && !nodes.containsKey(action)) {
                add(action);
                wanted.addAll(known(action.getNeeds()));
            }
        }
    }

    private void add(GraphFluent fluent) {
        List<Integer> achievers = fluent.getAchievers();
        int owner = achievers.size() == 1 ? achievers.get(0) : Node.NOBODY;
        Shape shape = fluent.getGoal() ? Shape.GOAL : Shape.FLUENT;
        String heading = ((fluent.getGoal() ? "goal " : "") + GraphReport.origin(fluent, roster)).strip();
        List<String> lines = List.of(fluent.getFluent());
        nodes.putIfAbsent(fluent, new Node("f" + nodes.size(), shape, owner, 2 * fluent.getLevel(), heading, lines));
    }

    private void add(GraphAction action) {
        drawn.add(action);
        int column = 2 * action.getLevel() + 1;
        List<String> lines = List.of(Words.call(action.getAction(), action.getArguments()));
        nodes.put(action, new Node("a" + nodes.size(), Shape.STEP, roster.indexOf(agent), column, "", lines));
    }

    private List<Edge> edges() {
        List<Edge> edges = new ArrayList<>();
        for (GraphAction action : drawn) {
            known(action.getNeeds()).forEach(fluent -> connect(fluent, action, edges));
            known(action.getReaches()).forEach(fluent -> connect(action, fluent, edges));
        }
        return edges;
    }

    private void connect(Object from, Object to, List<Edge> edges) {
        Node source = nodes.get(from);
        Node target = nodes.get(to);
        if (source != null && target != null) {
            edges.add(new Edge(source.id(), target.id(), /* causal= */ true, List.of()));
        }
    }

    /** A graph does not list what is false for want of being stated. */
    private List<GraphFluent> known(List<String> words) {
        return words.stream().filter(fluents::containsKey).map(fluents::get).toList();
    }
}
