package dev.baton.manager.lab.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.manager.drawing.chart.Axis;
import dev.baton.manager.drawing.chart.LineChart;
import dev.baton.manager.drawing.chart.Series;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** An SVG file that shows how many tasks each planner solves within a given time. */
public record CoveragePlot(Path path) {
    private static final String TITLE = "Tasks solved against time";
    /** A log axis has no zero, and a peer may round its times down to that. */
    private static final double SHORTEST = 0.01;

    /** Fails at once, and not after a long run, where the file cannot be written or is not an earlier plot. */
    public CoveragePlot {
        try {
            if (!Files.isWritable(path.toAbsolutePath().resolveSibling("."))) {
                throw unwritable(path);
            }
            if (Files.isDirectory(path) || (Files.isRegularFile(path) && Files.size(path) > 0 && !isPlot(path))) {
                throw new InputException(
                        path + ": error: this exists and is no earlier plot; give --plot another file");
            }
        } catch (IOException e) {
            throw unwritable(path);
        }
    }

    /** Whether the plot goes to this file, which need not exist yet. */
    public boolean wouldReplace(Path other) {
        try {
            return path.toFile().getCanonicalFile().equals(other.toFile().getCanonicalFile());
        } catch (IOException e) {
            throw unwritable(other);
        }
    }

    public void draw(List<SuiteResults> planners) {
        double end = planners.stream()
                .flatMap(planner -> planner.outcomes().stream())
                .flatMap(outcome -> outcome.get(BenchMeasure.SECONDS).stream())
                .mapToDouble(BigDecimal::doubleValue)
                .reduce(SHORTEST, Math::max);
        List<Series> curves =
                planners.stream().map(planner -> curve(planner, end)).toList();
        try {
            Files.writeString(
                    path, new LineChart(TITLE, Axis.log("seconds"), Axis.count("tasks solved"), curves).stepSvg());
        } catch (IOException e) {
            throw unwritable(path);
        }
    }

    private static Series curve(SuiteResults planner, double end) {
        List<Series.Point> points = new ArrayList<>();
        for (BigDecimal seconds : planner.whereSolved(BenchMeasure.SECONDS)) {
            points.add(new Series.Point(Math.max(SHORTEST, seconds.doubleValue()), points.size() + 1));
        }
        points.add(new Series.Point(end, points.size()));
        return new Series(planner.name(), points);
    }

    private static boolean isPlot(Path path) throws IOException {
        return Files.readString(path, ISO_8859_1).contains("<title>" + TITLE + "</title>");
    }

    private static InputException unwritable(Path path) {
        return new InputException(path + ": error: cannot write this file");
    }
}
