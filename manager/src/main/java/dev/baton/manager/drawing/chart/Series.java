package dev.baton.manager.drawing.chart;

import java.util.List;

/** One line of a chart, with its points from left to right. */
public record Series(String name, List<Point> points) {
    /** A {@code y} of NaN is a missing value, which leaves a gap in the line. */
    public record Point(double x, double y) {}

    public Series {
        points = List.copyOf(points);
    }
}
