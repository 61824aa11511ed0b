package dev.baton.manager.drawing.diagram;

import dev.baton.manager.drawing.Svg;
import dev.baton.manager.drawing.chart.Axis;
import dev.baton.manager.drawing.chart.Scale;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Bars along a time axis, in a lane for each agent. Each bar has a row with its label, unless there are so many that
 * they must share rows; a label then shows only under the pointer.
 */
public record GanttChart(String title, String note, List<Lane> lanes) {
    private static final int MOST_LABELLED_BARS = 100;
    private static final double AXIS_WIDTH = 720;
    private static final double AXIS_HEIGHT = 22;
    private static final double ROW = 18;
    private static final double BAR = 11;
    private static final double THINNEST_BAR = 1.5;

    /** The bars of one agent, whose number chooses the colour. */
    public record Lane(int agent, String heading, List<Bar> bars) {}

    /**
     * One without a length is drawn as a diamond.
     *
     * @param detail shown under the pointer
     * @param hollow whether only its start is known
     */
    public record Bar(
            String id, String label, String detail, double start, double length, double slack, boolean hollow) {
        private double reach() {
            return start + length + slack;
        }
    }

    /** Where times lie on the paper. */
    private record Ruler(Scale scale, double left) {
        double x(double time) {
            return left + AXIS_WIDTH * scale.fraction(time);
        }
    }

    public String svg() {
        List<Bar> bars = lanes.stream().flatMap(lane -> lane.bars().stream()).toList();
        boolean labelled = bars.size() <= MOST_LABELLED_BARS;
        List<String> words = Stream.concat(
                        lanes.stream().map(Lane::heading),
                        bars.stream().filter(bar -> labelled).map(Bar::label))
                .toList();
        Ruler ruler = new Ruler(
                Scale.fromZero(Axis.linear("time"), bars.stream().mapToDouble(Bar::reach)),
                Renderer.MARGIN + Theme.width(words, Theme.TEXT_SIZE) + 3 * Theme.PADDING);
        List<List<List<Bar>>> rows = lanes.stream()
                .map(lane -> labelled ? lane.bars().stream().map(List::of).toList() : packed(lane.bars()))
                .toList();
        double top = Renderer.MARGIN + Renderer.CAPTION + AXIS_HEIGHT;
        double bottom =
                top + rows.stream().mapToDouble(lane -> height(lane, labelled)).sum();
        double right = Math.max(
                ruler.left() + AXIS_WIDTH + Renderer.MARGIN, Renderer.MARGIN + Renderer.captionWidth(title, note));
        Svg paper = Renderer.paper(
                (int) Math.round(right + Renderer.MARGIN), (int) Math.round(bottom + AXIS_HEIGHT + Renderer.MARGIN));
        Renderer.caption(paper, title, note, Renderer.MARGIN);
        axis(paper.add("g").set("class", "axis"), ruler, top, bottom);
        for (int lane = 0; lane < lanes.size(); lane++) {
            lane(
                    paper.add("g").set("transform", Svg.translate(0, top)),
                    lanes.get(lane),
                    rows.get(lane),
                    ruler,
                    labelled);
            top += height(rows.get(lane), labelled);
        }
        return paper.toString();
    }

    /** Puts each bar, in the order of their starts, into the first row that is free by then. */
    private static List<List<Bar>> packed(List<Bar> bars) {
        List<List<Bar>> rows = new ArrayList<>();
        for (Bar bar : bars) {
            Optional<List<Bar>> free = rows.stream()
                    .filter(row -> row.get(row.size() - 1).start()
                                    + row.get(row.size() - 1).length()
                            <= bar.start())
                    .findFirst();
            free.ifPresentOrElse(row -> row.add(bar), () -> rows.add(new ArrayList<>(List.of(bar))));
        }
        return rows;
    }

    private static double height(List<List<Bar>> rows, boolean labelled) {
        return ROW * (rows.size() + (labelled ? 1 : 0)) + Theme.PADDING;
    }

    private static void axis(Svg group, Ruler ruler, double top, double bottom) {
        for (BigDecimal tick : ruler.scale().ticks()) {
            double x = ruler.x(tick.doubleValue());
            group.line(Svg.command("M", x, top) + Svg.command("L", x, bottom), Theme.SHADE);
            Renderer.small(group, Scale.label(tick), x, top - Theme.PADDING).set("text-anchor", "middle");
            Renderer.small(group, Scale.label(tick), x, bottom + Theme.LINE_HEIGHT)
                    .set("text-anchor", "middle");
        }
    }

    private static void lane(Svg group, Lane lane, List<List<Bar>> rows, Ruler ruler, boolean labelled) {
        String colour = Theme.ofAgent(lane.agent());
        group.set("class", "lane agent-" + lane.agent() % Theme.AGENTS.size());
        group.line(Svg.command("M", Renderer.MARGIN, 0) + Svg.command("L", ruler.left() + AXIS_WIDTH, 0), Theme.LINE)
                .set("stroke-width", 0.5);
        double middle = (Theme.PADDING + ROW) / 2;
        double baseline = Theme.TEXT_SIZE / 3.0;
        Renderer.bold(
                group.add("text", Theme.shorten(lane.heading()))
                        .set("class", "heading")
                        .at(Renderer.MARGIN, middle + baseline),
                Theme.TEXT_SIZE,
                colour);
        for (int row = 0; row < rows.size(); row++) {
            double y = middle + ROW * (row + (labelled ? 1 : 0));
            for (Bar bar : rows.get(row)) {
                Svg item = group.add("g").set("class", "bar").set("data-id", bar.id());
                item.add("title", bar.detail());
                if (labelled) {
                    item.add("text", Theme.shorten(bar.label()))
                            .at(Renderer.MARGIN + Theme.PADDING, y + baseline)
                            .set("fill", Theme.TEXT);
                }
                bar(item, bar, ruler, y, colour);
            }
        }
    }

    private static void bar(Svg item, Bar bar, Ruler ruler, double y, String colour) {
        double start = ruler.x(bar.start());
        double end = ruler.x(bar.start() + bar.length());
        double reach = ruler.x(bar.reach());
        if (bar.slack() > 0) {
            String whisker = Svg.command("M", end, y)
                    + Svg.command("L", reach, y)
                    + Svg.command("m", 0, -BAR / 3)
                    + Svg.command("l", 0, 2 * BAR / 3);
            item.line(whisker, Theme.LINE).set("class", "slack");
        }
        if (bar.length() > 0) {
            item.add("rect")
                    .at(start, y - BAR / 2)
                    .size(Math.max(THINNEST_BAR, end - start), BAR)
                    .set("rx", 2)
                    .set("fill", colour)
                    .set("stroke", Theme.PAPER)
                    .set("stroke-width", 0.5);
        } else {
            double half = BAR / 2;
            item.add("path")
                    .set(
                            "d",
                            Svg.command("M", start, y - half) + Svg.command("l", half, half)
                                    + Svg.command("l", -half, half) + Svg.command("l", -half, -half) + "Z")
                    .set("fill", bar.hollow() ? Theme.PAPER : colour)
                    .set("stroke", colour);
        }
    }
}
