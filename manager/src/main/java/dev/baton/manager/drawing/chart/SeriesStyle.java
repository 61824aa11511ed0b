package dev.baton.manager.drawing.chart;

import dev.baton.manager.drawing.Svg;
import java.util.List;

/**
 * How the series at a position is told from the others: by colour, and also by dashes, marker and hatching. The lists
 * differ in length, so that their combinations outlast each of them.
 */
record SeriesStyle(int position) {
    /** Each stands out from both the light and the dark background. */
    private static final List<String> COLOURS =
            List.of("#2b7fd4", "#d9650b", "#169c70", "#c45b9f", "#a08400", "#8a6fe0", "#7b8794");

    private static final List<String> DASHES = List.of("none", "8 4", "2 3", "10 3 2 3", "4 4", "14 4");
    private static final List<String> MARKERS = List.of(
            "M-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0Z",
            "M-3.5-3.5h7v7h-7Z",
            "M0-5L5 4H-5Z",
            "M0-5L5 0L0 5L-5 0Z",
            "M0 5L5-4H-5Z");
    private static final List<String> HATCHES =
            List.of("M0 0", "M-1 7L7-1", "M0 3H6", "M-1-1L7 7", "M3 0V6", "M0 3H6M3 0V6");

    void line(Svg svg, String path) {
        svg.line(path, colour()).set("stroke-width", 2).set("stroke-dasharray", pick(DASHES));
    }

    void marker(Svg svg, double x, double y) {
        svg.add("path")
                .set("d", pick(MARKERS))
                .set("transform", Svg.translate(x, y))
                .set("fill", colour());
    }

    /** Must come before the first {@link #bar}. */
    void defineHatching(Svg svg) {
        Svg pattern = svg.add("pattern").set("id", hatchingId()).size(6, 6).set("patternUnits", "userSpaceOnUse");
        pattern.add("rect").size(6, 6).set("fill", colour());
        pattern.add("path").set("d", pick(HATCHES)).set("stroke", "#fff").set("stroke-width", 1.2);
    }

    void bar(Svg svg, double x, double y, double width, double height) {
        String fill = "url(#" + hatchingId() + ")";
        svg.add("rect").at(x, y).size(width, height).set("fill", fill).set("stroke", colour());
    }

    private String hatchingId() {
        return "chart-hatching-" + position;
    }

    private String colour() {
        return pick(COLOURS);
    }

    private String pick(List<String> choices) {
        return choices.get(position % choices.size());
    }
}
