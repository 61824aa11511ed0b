package dev.baton.manager.drawing.chart;

import dev.baton.manager.drawing.Svg;
import java.math.BigDecimal;
import java.util.List;

/**
 * What surrounds the data of every chart: background, title, grid, axes and legend. The chart brings its own background,
 * so it can be read on any page, and turns dark where the reader prefers that.
 */
final class ChartFrame {
    /** Draws the sample of a series in the legend, centred on a point. */
    interface Sample {
        void draw(SeriesStyle style, double x, double y);
    }

    static final int PLOT_WIDTH = 540;

    private static final int PLOT_HEIGHT = 300;
    private static final int TOP = 48;
    private static final int LINE = 20;
    private static final int SAMPLE_WIDTH = 44;
    private static final String AXIS_OPACITY = "0.7";
    private static final String GRID_OPACITY = "0.15";
    /** No font is at hand to measure text with, so this errs on the wide side. */
    private static final double LETTER = 7.8;

    private static final String DARK =
            "@media (prefers-color-scheme: dark) {" + " .chart { color: #e6edf3 } .chart-paper { fill: #161b22 } }";

    private final Svg document;
    private final Svg svg;
    private final Scale vertical;
    private final List<String> names;
    private final double left;
    private final boolean slanted;

    /**
     * Draws all but the data, the ticks of the horizontal axis and the legend.
     *
     * @param ticks the labels that {@link #tick} will be given, for which room is left
     * @param names those of the series
     */
    ChartFrame(String title, String across, List<String> ticks, Scale vertical, List<String> names) {
        this.vertical = vertical;
        this.names = names;
        slanted = width(ticks) > (double) PLOT_WIDTH / Math.max(1, ticks.size());
        double overhang = slanted ? width(ticks) * Math.sqrt(0.5) : 0;
        left = Math.max(
                overhang, 44 + width(vertical.ticks().stream().map(Scale::label).toList()));
        double captionY = TOP + PLOT_HEIGHT + 2 * LINE + overhang;
        double width = Math.max(legendX() + SAMPLE_WIDTH + width(names), left + 1.25 * width(List.of(title))) + 12;
        document = paper(title, Math.ceil(width), Math.ceil(Math.max(captionY + 14, TOP + LINE * (names.size() + 1))));
        svg = document.add("g")
                .set("fill", "currentColor")
                .set("font-family", "sans-serif")
                .set("font-size", 12);
        svg.add("text", title).at(left, 28).set("font-size", 15).set("font-weight", "bold");
        svg.add("text", across).at(x(0.5), captionY).set("text-anchor", "middle");
        String upright = Svg.translate(22, TOP + PLOT_HEIGHT / 2.0) + " rotate(-90)";
        svg.add("text", vertical.axis().label()).set("transform", upright).set("text-anchor", "middle");
        grid();
    }

    Svg svg() {
        return svg;
    }

    /** The position of a fraction of the plot's width. */
    double x(double fraction) {
        return left + fraction * PLOT_WIDTH;
    }

    /** The position of a value on the vertical axis. */
    double y(double value) {
        return TOP + (1 - vertical.fraction(value)) * PLOT_HEIGHT;
    }

    /** Labels a point of the horizontal axis. */
    void tick(double fraction, String label) {
        double bottom = TOP + PLOT_HEIGHT;
        rule(Svg.command("M", x(fraction), bottom) + "v5", AXIS_OPACITY);
        String place = Svg.translate(x(fraction), bottom + LINE - 2) + (slanted ? " rotate(-45)" : "");
        svg.add("text", label).set("transform", place).set("text-anchor", slanted ? "end" : "middle");
    }

    /** Adds the legend, and returns the whole document. */
    String finish(Sample sample) {
        for (int i = 0; i < names.size(); i++) {
            double y = TOP + LINE * (i + 0.5);
            sample.draw(new SeriesStyle(i), legendX() + SAMPLE_WIDTH / 2.0 - 4, y);
            svg.add("text", names.get(i)).at(legendX() + SAMPLE_WIDTH, y + 4);
        }
        return document.toString();
    }

    private static Svg paper(String title, double width, double height) {
        Svg paper = Svg.document(width, height)
                .set("role", "img")
                .set("class", "chart")
                .set("color", "#1f2328");
        paper.add("title", title);
        paper.add("style", DARK);
        paper.add("rect")
                .set("class", "chart-paper")
                .size(width, height)
                .set("rx", 6)
                .set("fill", "#fff");
        return paper;
    }

    private void grid() {
        for (BigDecimal tick : vertical.ticks()) {
            double y = y(tick.doubleValue());
            rule(Svg.command("M", left, y) + "h" + PLOT_WIDTH, GRID_OPACITY);
            svg.add("text", Scale.label(tick)).at(left - 8, y + 4).set("text-anchor", "end");
        }
        rule(Svg.command("M", left, TOP) + "v" + PLOT_HEIGHT + "h" + PLOT_WIDTH, AXIS_OPACITY);
    }

    private void rule(String path, String opacity) {
        svg.line(path, "currentColor").set("stroke-opacity", opacity);
    }

    private double legendX() {
        return x(1) + 20;
    }

    private static double width(List<String> labels) {
        return LETTER * labels.stream().mapToInt(String::length).max().orElse(0);
    }
}
