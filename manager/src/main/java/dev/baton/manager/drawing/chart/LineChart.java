package dev.baton.manager.drawing.chart;

import dev.baton.manager.drawing.Svg;
import dev.baton.manager.drawing.chart.Series.Point;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** Several series as lines over two numeric axes. */
public record LineChart(String title, Axis x, Axis y, List<Series> series) {
    /** A longer series gets a marker on only some of its points. */
    private static final int MOST_MARKERS = 16;

    public LineChart {
        series = List.copyOf(series);
    }

    /** With a straight line from each point to the next. */
    public String svg() {
        return draw(false);
    }

    /** With each value held until the next point, as for a running count. */
    public String stepSvg() {
        return draw(true);
    }

    private String draw(boolean steps) {
        Scale across = Scale.fitting(x, points().mapToDouble(Point::x));
        Scale upwards = Scale.fromZero(y, points().mapToDouble(Point::y));
        List<String> ticks = across.ticks().stream().map(Scale::label).toList();
        List<String> names = series.stream().map(Series::name).toList();
        ChartFrame frame = new ChartFrame(title, x.label(), ticks, upwards, names);
        for (BigDecimal tick : across.ticks()) {
            frame.tick(across.fraction(tick.doubleValue()), Scale.label(tick));
        }
        for (int i = 0; i < series.size(); i++) {
            line(frame, across, series.get(i).points(), new SeriesStyle(i), steps);
        }
        return frame.finish((style, centreX, centreY) -> {
            style.line(frame.svg(), Svg.command("M", centreX - 18, centreY) + "h36");
            style.marker(frame.svg(), centreX, centreY);
        });
    }

    private void line(ChartFrame frame, Scale across, List<Point> points, SeriesStyle style, boolean steps) {
        StringBuilder path = new StringBuilder();
        int stride = 1 + (points.size() - 1) / MOST_MARKERS;
        for (int i = 0; i < points.size(); i++) {
            if (!shows(points.get(i))) {
                continue;
            }
            double atX = frame.x(across.fraction(points.get(i).x()));
            double atY = frame.y(points.get(i).y());
            boolean joined = i > 0 && shows(points.get(i - 1));
            if (joined && steps) {
                path.append(Svg.command("L", atX, frame.y(points.get(i - 1).y())));
            }
            path.append(Svg.command(joined ? "L" : "M", atX, atY));
            if (!joined || i % stride == 0) {
                style.marker(frame.svg(), atX, atY);
            }
        }
        style.line(frame.svg(), path.toString());
    }

    private boolean shows(Point point) {
        return x.shows(point.x()) && y.shows(point.y());
    }

    private Stream<Point> points() {
        return series.stream().flatMap(one -> one.points().stream());
    }
}
