package dev.baton.manager.drawing.chart;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A group of bars for each category, with one bar from each series.
 *
 * @param across what the categories are
 */
public record BarChart(String title, String across, List<String> categories, Axis y, List<Bars> series) {
    /** The share of its category's width that a group fills. */
    private static final double FILLED = 0.8;

    /** One value for each category. NaN is a missing value, which shows as a cross in place of the bar. */
    public record Bars(String name, List<Double> values) {
        public Bars {
            values = List.copyOf(values);
        }
    }

    public BarChart {
        categories = List.copyOf(categories);
        series = List.copyOf(series);
        for (Bars bars : series) {
            if (bars.values().size() != categories.size()) {
                throw new IllegalArgumentException(bars.name() + " needs one value for each of " + categories);
            }
        }
    }

    public String svg() {
        boolean log = y.kind() == Axis.Kind.LOG;
        // A log axis has no zero. It starts below the least value, or that one would have no bar.
        Scale scale = Scale.fromZero(y, log ? values().flatMap(value -> DoubleStream.of(value, value / 2)) : values());
        List<String> names = series.stream().map(Bars::name).toList();
        ChartFrame frame = new ChartFrame(title, across, categories, scale, names);
        double base = frame.y(log ? scale.ticks().get(0).doubleValue() : 0);
        for (int i = 0; i < categories.size(); i++) {
            frame.tick((i + 0.5) / categories.size(), categories.get(i));
        }
        for (int i = 0; i < series.size(); i++) {
            bars(frame, base, i);
        }
        return frame.finish((style, x, centreY) -> style.bar(frame.svg(), x - 12, centreY - 6, 24, 12));
    }

    private void bars(ChartFrame frame, double base, int position) {
        SeriesStyle style = new SeriesStyle(position);
        style.defineHatching(frame.svg());
        double width = FILLED * ChartFrame.PLOT_WIDTH / categories.size() / series.size();
        for (int i = 0; i < categories.size(); i++) {
            double value = series.get(position).values().get(i);
            double x = frame.x((i + (1 - FILLED) / 2) / categories.size()) + position * width;
            if (y.shows(value)) {
                double top = frame.y(value);
                style.bar(frame.svg(), x + 0.05 * width, Math.min(top, base), 0.9 * width, Math.abs(base - top));
            } else {
                frame.svg().add("text", "×").at(x + width / 2, base - 4).set("text-anchor", "middle");
            }
        }
    }

    private DoubleStream values() {
        return series.stream().flatMap(bars -> bars.values().stream()).mapToDouble(Double::doubleValue);
    }
}
