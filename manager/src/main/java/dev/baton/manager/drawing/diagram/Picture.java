package dev.baton.manager.drawing.diagram;

import java.util.List;

/** One or more diagrams, each beneath the last. The same picture always gives the same text. */
public record Picture(List<Diagram> diagrams) {
    public String svg() {
        return Renderer.svg(diagrams.stream().map(Layout::of).toList());
    }

    public String dot() {
        return DotWriter.write(diagrams);
    }
}
