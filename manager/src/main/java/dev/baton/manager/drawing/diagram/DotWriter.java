package dev.baton.manager.drawing.diagram;

import dev.baton.manager.text.Printable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes diagrams as one Graphviz graph, with a cluster for each. Users' text is only ever in quoted labels. */
final class DotWriter {
    private DotWriter() {}

    static String write(List<Diagram> diagrams) {
        boolean sideways =
                diagrams.stream().anyMatch(diagram -> !diagram.columns().isEmpty());
        StringBuilder dot = new StringBuilder("digraph baton {\n")
                .append("  graph [rankdir=%s, fontname=monospace, labeljust=l, pencolor=transparent];\n"
                        .formatted(sideways ? "LR" : "TB"))
                .append("  node [shape=box, fontname=monospace, fontsize=11];\n")
                .append("  edge [color=\"%s\", fontname=monospace, fontsize=9];\n".formatted(Theme.LINE));
        for (int i = 0; i < diagrams.size(); i++) {
            cluster(dot, diagrams.get(i), diagrams.size() == 1 ? "" : "g" + i);
        }
        return dot.append("}\n").toString();
    }

    private static void cluster(StringBuilder dot, Diagram diagram, String prefix) {
        dot.append("  subgraph cluster_%s {\n    label=%s;\n"
                .formatted(prefix, label(diagram.title(), List.of(diagram.note()))));
        for (Diagram.Node node : diagram.nodes()) {
            String label = label(node.heading(), node.lines());
            dot.append("    %s [label=%s, color=\"%s\", style=\"%s\"];\n"
                    .formatted(prefix + node.id(), label, Theme.of(node), style(node.shape())));
        }
        for (Diagram.Edge edge : diagram.edges()) {
            String style = edge.causal() ? "solid" : "dashed";
            dot.append("    %s -> %s [label=%s, style=%s];\n"
                    .formatted(prefix + edge.from(), prefix + edge.to(), label("", edge.labels()), style));
        }
        dot.append("  }\n");
    }

    private static String style(Diagram.Shape shape) {
        return switch (shape) {
            case STEP -> "solid";
            case OUTLINE -> "dashed";
            case END, FLUENT -> "rounded";
            case GOAL -> "rounded,bold";
        };
    }

    /** Graphviz reads backslashes and HTML entities even between quotes. */
    private static String label(String heading, List<String> lines) {
        return Stream.concat(Stream.of(heading), lines.stream())
                .filter(line -> !line.isEmpty())
                .map(line -> Printable.line(line)
                        .replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("&", "&amp;"))
                .collect(Collectors.joining("\\n", "\"", "\""));
    }
}
