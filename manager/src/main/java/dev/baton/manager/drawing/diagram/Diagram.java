package dev.baton.manager.drawing.diagram;

import java.util.List;

/**
 * Boxes and arrows, before they have places.
 *
 * @param note what a reader must know, such as what is left out; may be empty
 * @param columns the heading of each column, for a diagram that runs from left to right; without any it runs downwards
 */
public record Diagram(String title, String note, List<String> columns, List<Node> nodes, List<Edge> edges) {
    /** What a box stands for. */
    public enum Shape {
        /** The initial state or the goal. */
        END,
        STEP,
        /** A step of which only shared preconditions and effects are known. */
        OUTLINE,
        FLUENT,
        GOAL
    }

    /**
     * A box.
     *
     * @param id made by Baton, of letters and digits
     * @param agent the place in the roster that gives it its colour, or {@link #NOBODY}
     * @param heading small text above the lines; may be empty
     */
    public record Node(String id, Shape shape, int agent, int column, String heading, List<String> lines) {
        public static final int NOBODY = -1;

        public static Node end(String id, List<String> lines) {
            return new Node(id, Shape.END, NOBODY, 0, "", lines);
        }

        /** Without any lines, it says that the step is private. */
        public static Node outline(String id, int agent, String heading, List<String> lines) {
            return new Node(id, Shape.OUTLINE, agent, 0, heading, lines.isEmpty() ? List.of("private") : lines);
        }
    }

    /** An arrow: a causal link or a dependency if it is {@code causal}, and else a mere ordering. */
    public record Edge(String from, String to, boolean causal, List<String> labels) {}
}
