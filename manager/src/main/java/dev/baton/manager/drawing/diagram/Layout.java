package dev.baton.manager.drawing.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CenterEdgeLabelPlacementStrategy;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.LayeringStrategy;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** A diagram with the places that ELK's layered algorithm gives it. Boxes and routes are in its nodes' and edges' order. */
record Layout(Diagram diagram, double width, double height, List<Box> boxes, List<Route> routes) {
    record Point(double x, double y) {}

    record Box(double x, double y, double width, double height) {}

    /** An edge's corners, and the box of its labels if it has any. */
    record Route(List<Point> points, List<Box> labels) {}

    /** Wider than any box, so that ELK makes one layer of each column. */
    private static final int COLUMN_HINT = 10_000;

    /** With more edges, ELK takes its quicker ways. */
    private static final int MANY_EDGES = 150;

    static Layout of(Diagram diagram) {
        ElkNode graph = graph(diagram);
        Map<String, ElkNode> nodes = new HashMap<>();
        diagram.nodes().forEach(node -> nodes.put(node.id(), box(graph, node)));
        List<ElkEdge> edges = new ArrayList<>();
        for (Diagram.Edge edge : diagram.edges()) {
            edges.add(
                    label(ElkGraphUtil.createSimpleEdge(nodes.get(edge.from()), nodes.get(edge.to())), edge.labels()));
        }
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
        return new Layout(
                diagram,
                graph.getWidth(),
                graph.getHeight(),
                graph.getChildren().stream().map(Layout::place).toList(),
                edges.stream().map(Layout::route).toList());
    }

    private static ElkNode graph(Diagram diagram) {
        // This registers the means by which ELK copies the defaults of its options.
        LayoutMetaDataService.getInstance();
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.PADDING, new ElkPadding(0));
        graph.setProperty(LayeredOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        graph.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 4.0);
        if (diagram.columns().isEmpty()) {
            graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
            graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 16.0);
            graph.setProperty(
                    LayeredOptions.EDGE_LABELS_CENTER_LABEL_PLACEMENT_STRATEGY,
                    CenterEdgeLabelPlacementStrategy.SPACE_EFFICIENT_LAYER);
        } else {
            graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
            graph.setProperty(LayeredOptions.LAYERING_STRATEGY, LayeringStrategy.INTERACTIVE);
            graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 10.0);
            graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 32.0);
        }
        if (diagram.edges().size() > MANY_EDGES) {
            graph.setProperty(LayeredOptions.THOROUGHNESS, 1);
            graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.LINEAR_SEGMENTS);
        } else {
            graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        }
        return graph;
    }

    private static ElkNode box(ElkNode graph, Diagram.Node node) {
        ElkNode box = ElkGraphUtil.createNode(graph);
        double width = Math.max(
                Theme.width(List.of(node.heading()), Theme.SMALL_SIZE), Theme.width(node.lines(), Theme.TEXT_SIZE));
        int lines = node.lines().size() + (node.heading().isEmpty() ? 0 : 1);
        box.setDimensions(width + 3 * Theme.PADDING, lines * Theme.LINE_HEIGHT + 1.5 * Theme.PADDING);
        box.setX((double) node.column() * COLUMN_HINT);
        return box;
    }

    private static ElkEdge label(ElkEdge edge, List<String> lines) {
        if (!lines.isEmpty()) {
            ElkLabel label = ElkGraphUtil.createLabel(lines.get(0), edge);
            label.setDimensions(Theme.width(lines, Theme.SMALL_SIZE), (double) lines.size() * Theme.LINE_HEIGHT);
        }
        return edge;
    }

    private static Box place(ElkShape shape) {
        return new Box(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
    }

    private static Route route(ElkEdge edge) {
        ElkEdgeSection section = edge.getSections().get(0);
        List<Point> points = new ArrayList<>();
        points.add(new Point(section.getStartX(), section.getStartY()));
        section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
        points.add(new Point(section.getEndX(), section.getEndY()));
        return new Route(points, edge.getLabels().stream().map(Layout::place).toList());
    }
}
