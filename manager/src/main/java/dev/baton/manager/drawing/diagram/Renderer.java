package dev.baton.manager.drawing.diagram;

import dev.baton.manager.drawing.Svg;
import dev.baton.manager.drawing.diagram.Diagram.Shape;
import dev.baton.manager.drawing.diagram.Layout.Box;
import dev.baton.manager.drawing.diagram.Layout.Point;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Draws layouts as one SVG. Looks are attributes and not styles, so the file needs nothing else, and the console can
 * restyle it by its classes under a strict content security policy.
 */
final class Renderer {
    private static final String FONT = "ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace";
    static final double MARGIN = 20;
    static final double CAPTION = 52;
    private static final double COLUMN_HEADINGS = 28;
    private static final int TITLE_SIZE = 15;
    private static final double BEND = 8;
    private static final double BASELINE = 12;

    private Renderer() {}

    static String svg(List<Layout> layouts) {
        double width = layouts.stream().mapToDouble(Renderer::width).max().orElse(0) + 2 * MARGIN;
        double height = layouts.stream().mapToDouble(Renderer::height).sum() + MARGIN;
        Svg paper = paper((int) Math.round(width), (int) Math.round(height));
        double top = MARGIN;
        for (Layout layout : layouts) {
            diagram(paper, layout, top);
            top += height(layout);
        }
        return paper.toString();
    }

    private static double width(Layout layout) {
        Diagram diagram = layout.diagram();
        return Math.max(layout.width(), captionWidth(diagram.title(), diagram.note()));
    }

    static double captionWidth(String title, String note) {
        return Math.max(Theme.width(title, TITLE_SIZE), Theme.width(note, Theme.SMALL_SIZE));
    }

    static void caption(Svg paper, String title, String note, double top) {
        bold(paper.add("text", title).at(MARGIN, top + BASELINE), TITLE_SIZE, Theme.TEXT);
        small(paper, note, MARGIN, top + 2.6 * BASELINE);
    }

    private static double height(Layout layout) {
        return headroom(layout.diagram()) + layout.height() + MARGIN;
    }

    private static double headroom(Diagram diagram) {
        return (diagram.title().isEmpty() ? 0 : CAPTION) + (diagram.columns().isEmpty() ? 0 : COLUMN_HEADINGS);
    }

    static Svg paper(int width, int height) {
        Svg paper = Svg.document(width, height).set("font-family", FONT).set("font-size", Theme.TEXT_SIZE);
        Svg arrowhead = paper.add("marker")
                .set("id", "arrow")
                .set("viewBox", "0 0 8 8")
                .set("refX", 8)
                .set("refY", 4)
                .set("markerUnits", "userSpaceOnUse")
                .set("markerWidth", 8)
                .set("markerHeight", 8)
                .set("orient", "auto");
        arrowhead.add("path").set("d", "M0 0L8 4L0 8Z").set("fill", Theme.LINE);
        paper.add("rect").set("class", "paper").size(width, height).set("fill", Theme.PAPER);
        return paper;
    }

    private static void diagram(Svg paper, Layout layout, double top) {
        Diagram diagram = layout.diagram();
        if (!diagram.title().isEmpty()) {
            caption(paper, diagram.title(), diagram.note(), top);
        }
        Svg group = paper.add("g").set("transform", Svg.translate(MARGIN, top + headroom(diagram)));
        columns(group, layout);
        for (int i = 0; i < diagram.edges().size(); i++) {
            edge(group.add("g"), diagram.edges().get(i), layout.routes().get(i));
        }
        for (int i = 0; i < diagram.nodes().size(); i++) {
            node(group.add("g"), diagram.nodes().get(i), layout.boxes().get(i));
        }
    }

    private static void columns(Svg group, Layout layout) {
        Diagram diagram = layout.diagram();
        Map<Integer, Double> lefts = new TreeMap<>();
        for (int i = 0; i < diagram.nodes().size() && !diagram.columns().isEmpty(); i++) {
            lefts.merge(diagram.nodes().get(i).column(), layout.boxes().get(i).x(), Math::min);
        }
        lefts.forEach((column, left) -> small(group, diagram.columns().get(column), left, -BASELINE));
    }

    private static void edge(Svg group, Diagram.Edge edge, Layout.Route route) {
        group.set("class", "edge").set("data-from", edge.from()).set("data-to", edge.to());
        group.line(path(route.points()), Theme.LINE)
                .set("stroke-width", 1.3)
                .set("stroke-dasharray", edge.causal() ? "none" : "4 4")
                .set("marker-end", "url(#arrow)");
        for (Box label : route.labels()) {
            for (int line = 0; line < edge.labels().size(); line++) {
                double y = label.y() + BASELINE + line * Theme.LINE_HEIGHT;
                small(group, Theme.shorten(edge.labels().get(line)), label.x(), y);
            }
        }
    }

    private static void node(Svg group, Diagram.Node node, Box box) {
        Shape shape = node.shape();
        String owner = node.agent() == Diagram.Node.NOBODY ? "" : " agent-" + node.agent() % Theme.AGENTS.size();
        group.set("class", "node " + shape.name().toLowerCase(Locale.ROOT) + owner)
                .set("data-id", node.id())
                .set("transform", Svg.translate(box.x(), box.y()));
        group.add("title", (node.heading() + " " + String.join(" ", node.lines())).strip());
        group.add("rect")
                .size(box.width(), box.height())
                .set("rx", shape == Shape.STEP || shape == Shape.OUTLINE ? 5 : 14)
                .set("fill", shape == Shape.END || shape == Shape.GOAL ? Theme.SHADE : Theme.PAPER)
                .set("stroke", Theme.of(node))
                .set("stroke-width", shape == Shape.GOAL ? 3.0 : 1.5)
                .set("stroke-dasharray", shape == Shape.OUTLINE ? "5 3" : "none");
        double x = 1.5 * Theme.PADDING;
        double y = 0.75 * Theme.PADDING + BASELINE;
        if (!node.heading().isEmpty()) {
            Svg heading = group.add("text", Theme.shorten(node.heading()))
                    .set("class", "heading")
                    .at(x, y);
            bold(heading, Theme.SMALL_SIZE, node.agent() == Diagram.Node.NOBODY ? Theme.FAINT : Theme.of(node));
            y += Theme.LINE_HEIGHT;
        }
        for (String line : node.lines()) {
            group.add("text", Theme.shorten(line)).at(x, y).set("fill", Theme.TEXT);
            y += Theme.LINE_HEIGHT;
        }
    }

    static void bold(Svg text, int size, String colour) {
        text.set("font-size", size).set("font-weight", "bold").set("fill", colour);
    }

    static Svg small(Svg group, String words, double x, double y) {
        return group.add("text", words)
                .set("class", "faint")
                .at(x, y)
                .set("font-size", Theme.SMALL_SIZE)
                .set("fill", Theme.FAINT);
    }

    /** Straight lines with rounded corners. */
    private static String path(List<Point> points) {
        StringBuilder path = new StringBuilder(command("M", points.get(0)));
        for (int i = 1; i < points.size() - 1; i++) {
            Point corner = points.get(i);
            path.append(command("L", towards(corner, points.get(i - 1))))
                    .append(command("Q", corner))
                    .append(command(" ", towards(corner, points.get(i + 1))));
        }
        return path + command("L", points.get(points.size() - 1));
    }

    private static Point towards(Point from, Point to) {
        double share = Math.min(0.5, BEND / Math.hypot(to.x() - from.x(), to.y() - from.y()));
        return new Point(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    }

    private static String command(String name, Point point) {
        return Svg.command(name, point.x(), point.y());
    }
}
