package dev.baton.manager.drawing.diagram;

import java.util.List;

/** Colours and the measures of text. The console's style sheet has the same colours for agents. */
final class Theme {
    static final List<String> AGENTS = List.of(
            "#2f6fd0", "#c4580a", "#13866a", "#b5479a", "#8a7500", "#7659d6", "#0f7f9e", "#c73e4d", "#5b7f1f",
            "#8c6a4f");
    static final String TEXT = "#1b2330";
    static final String FAINT = "#5b6676";
    static final String LINE = "#8792a2";
    static final String PAPER = "#ffffff";
    static final String SHADE = "#eef1f5";

    static final int TEXT_SIZE = 12;
    static final int SMALL_SIZE = 11;
    static final int LINE_HEIGHT = 16;
    static final int PADDING = 8;

    /** Text is set in a fixed-width font, so that its size is known without one at hand. */
    private static final double ADVANCE = 0.61;

    private static final int LONGEST_LINE = 48;
    private static final int FIRST_WIDE_CHARACTER = 0x2e80;

    private Theme() {}

    static String of(Diagram.Node node) {
        return node.agent() == Diagram.Node.NOBODY ? LINE : ofAgent(node.agent());
    }

    static String ofAgent(int agent) {
        return AGENTS.get(agent % AGENTS.size());
    }

    static String shorten(String line) {
        return line.codePointCount(0, line.length()) <= LONGEST_LINE
                ? line
                : line.substring(0, line.offsetByCodePoints(0, LONGEST_LINE - 1)) + "…";
    }

    static double width(String line, int size) {
        return size
                * ADVANCE
                * line.codePoints().map(c -> c < FIRST_WIDE_CHARACTER ? 1 : 2).sum();
    }

    /** The width of the widest line, once they are shortened. */
    static double width(List<String> lines, int size) {
        return lines.stream()
                .mapToDouble(line -> width(shorten(line), size))
                .max()
                .orElse(0);
    }
}
