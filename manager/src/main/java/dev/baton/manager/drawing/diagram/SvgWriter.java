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
final class SvgWriter {
    private static final String FONT = "ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace";
    private static final double MARGIN = 20;
    private static final double CAPTION = 52;
    private static final double COLUMN_HEADINGS = 28;
    private static final int TITLE_SIZE = 15;
    private static final double BEND = 8;
    private static final double BASELINE = 12;

    private final Svg svg = new Svg();

    private SvgWriter() {}

    static String write(List<Layout> layouts) {
        SvgWriter writer = new SvgWriter();
        double width = layouts.stream().mapToDouble(SvgWriter::width).max().orElse(0) + 2 * MARGIN;
        double height = layouts.stream().mapToDouble(SvgWriter::height).sum() + MARGIN;
        writer.begin(Math.round(width), Math.round(height));
        double top = MARGIN;
        for (Layout layout : layouts) {
            writer.diagram(layout, top);
            top += height(layout);
        }
        return writer.svg.close("svg").toString();
    }

    private static double width(Layout layout) {
        Diagram diagram = layout.diagram();
        return Math.max(
                layout.width(),
                Math.max(Theme.width(diagram.title(), TITLE_SIZE), Theme.width(diagram.note(), Theme.SMALL_SIZE)));
    }

    private static double height(Layout layout) {
        return headroom(layout.diagram()) + layout.height() + MARGIN;
    }

    private static double headroom(Diagram diagram) {
        return (diagram.title().isEmpty() ? 0 : CAPTION) + (diagram.columns().isEmpty() ? 0 : COLUMN_HEADINGS);
    }

    private void begin(long width, long height) {
        svg.open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "width",
                width,
                "height",
                height,
                "viewBox",
                "0 0 " + width + " " + height,
                "font-family",
                FONT,
                "font-size",
                Theme.TEXT_SIZE);
        svg.open(
                "marker",
                "id",
                "arrow",
                "viewBox",
                "0 0 8 8",
                "refX",
                8,
                "refY",
                4,
                "markerUnits",
                "userSpaceOnUse",
                "markerWidth",
                8,
                "markerHeight",
                8,
                "orient",
                "auto");
        svg.shape("path", "d", "M0 0L8 4L0 8Z", "fill", Theme.LINE).close("marker");
        svg.shape("rect", "class", "paper", "width", width, "height", height, "fill", Theme.PAPER);
    }

    private void diagram(Layout layout, double top) {
        Diagram diagram = layout.diagram();
        if (!diagram.title().isEmpty()) {
            svg.words(
                    "text",
                    diagram.title(),
                    "x",
                    MARGIN,
                    "y",
                    top + BASELINE,
                    "font-size",
                    TITLE_SIZE,
                    "font-weight",
                    "bold",
                    "fill",
                    Theme.TEXT);
            small(diagram.note(), MARGIN, top + 2.6 * BASELINE);
        }
        svg.open("g", "transform", Svg.translate(MARGIN, top + headroom(diagram)));
        columns(layout);
        for (int i = 0; i < diagram.edges().size(); i++) {
            edge(diagram.edges().get(i), layout.routes().get(i));
        }
        for (int i = 0; i < diagram.nodes().size(); i++) {
            node(diagram.nodes().get(i), layout.boxes().get(i));
        }
        svg.close("g");
    }

    private void columns(Layout layout) {
        Diagram diagram = layout.diagram();
        Map<Integer, Double> lefts = new TreeMap<>();
        for (int i = 0; i < diagram.nodes().size() && !diagram.columns().isEmpty(); i++) {
            lefts.merge(diagram.nodes().get(i).column(), layout.boxes().get(i).x(), Math::min);
        }
        lefts.forEach((column, left) -> small(diagram.columns().get(column), left, -BASELINE));
    }

    private void edge(Diagram.Edge edge, Layout.Route route) {
        svg.open("g", "class", "edge", "data-from", edge.from(), "data-to", edge.to());
        svg.shape(
                "path",
                "d",
                path(route.points()),
                "fill",
                "none",
                "stroke",
                Theme.LINE,
                "stroke-width",
                1.3,
                "stroke-dasharray",
                edge.causal() ? "none" : "4 4",
                "marker-end",
                "url(#arrow)");
        for (Box label : route.labels()) {
            for (int line = 0; line < edge.labels().size(); line++) {
                small(
                        Theme.shorten(edge.labels().get(line)),
                        label.x(),
                        label.y() + BASELINE + line * Theme.LINE_HEIGHT);
            }
        }
        svg.close("g");
    }

    private void node(Diagram.Node node, Box box) {
        Shape shape = node.shape();
        String owner = node.agent() == Diagram.Node.NOBODY ? "" : " agent-" + node.agent() % Theme.AGENTS.size();
        svg.open(
                "g",
                "class",
                "node " + shape.name().toLowerCase(Locale.ROOT) + owner,
                "data-id",
                node.id(),
                "transform",
                Svg.translate(box.x(), box.y()));
        svg.words("title", (node.heading() + " " + String.join(" ", node.lines())).strip());
        svg.shape(
                "rect",
                "width",
                box.width(),
                "height",
                box.height(),
                "rx",
                shape == Shape.STEP || shape == Shape.OUTLINE ? 5 : 14,
                "fill",
                shape == Shape.END || shape == Shape.GOAL ? Theme.SHADE : Theme.PAPER,
                "stroke",
                Theme.of(node),
                "stroke-width",
                shape == Shape.GOAL ? 3.0 : 1.5,
                "stroke-dasharray",
                shape == Shape.OUTLINE ? "5 3" : "none");
        double x = 1.5 * Theme.PADDING;
        double y = 0.75 * Theme.PADDING + BASELINE;
        if (!node.heading().isEmpty()) {
            String colour = node.agent() == Diagram.Node.NOBODY ? Theme.FAINT : Theme.of(node);
            svg.words(
                    "text",
                    Theme.shorten(node.heading()),
                    "class",
                    "heading",
                    "x",
                    x,
                    "y",
                    y,
                    "font-size",
                    Theme.SMALL_SIZE,
                    "font-weight",
                    "bold",
                    "fill",
                    colour);
            y += Theme.LINE_HEIGHT;
        }
        for (String line : node.lines()) {
            svg.words("text", Theme.shorten(line), "x", x, "y", y, "fill", Theme.TEXT);
            y += Theme.LINE_HEIGHT;
        }
        svg.close("g");
    }

    private void small(String words, double x, double y) {
        svg.words("text", words, "class", "faint", "x", x, "y", y, "font-size", Theme.SMALL_SIZE, "fill", Theme.FAINT);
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
