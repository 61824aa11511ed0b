package dev.baton.manager.console.negotiation;

import dev.baton.manager.drawing.diagram.Diagram;
import dev.baton.manager.drawing.diagram.Diagram.Edge;
import dev.baton.manager.drawing.diagram.Diagram.Node;
import dev.baton.manager.drawing.diagram.Diagram.Shape;
import dev.baton.manager.text.Words;
import dev.baton.manager.trace.Fact;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A state that was proposed in {@code forward}, as the legs that lead to it. One agent takes each leg alone. */
final class ProposedPath implements RoundSubject {
    private static final int LEGS_DRAWN = 6;

    private final @Nullable ProposedPath parent;
    private final int agent;
    private final int size;
    private final List<Fact> changes;

    /** The state that a search starts from. */
    ProposedPath() {
        this(null, Node.NOBODY, List.of());
    }

    ProposedPath(@Nullable ProposedPath parent, int agent, List<Fact> changes) {
        this.parent = parent;
        this.agent = agent;
        this.size = parent == null ? 0 : parent.size + 1;
        this.changes = changes;
    }

    @Override
    public int size() {
        return size;
    }

    List<String> changes() {
        return BasePlan.telling(changes);
    }

    @Override
    public Diagram diagram(List<String> roster) {
        Deque<Node> legs = new ArrayDeque<>();
        for (ProposedPath leg = this; leg.parent != null && legs.size() < LEGS_DRAWN; leg = leg.parent) {
            List<String> lines =
                    leg.changes().stream().map(fact -> "gives " + fact).toList();
            legs.push(new Node(
                    "s" + leg.size,
                    Shape.OUTLINE,
                    leg.agent,
                    0,
                    roster.get(leg.agent) + " · leg " + leg.size,
                    lines.isEmpty() ? List.of("private") : lines));
        }
        int earlier = size - legs.size();
        legs.push(new Node(
                "init",
                Shape.END,
                Node.NOBODY,
                0,
                "",
                List.of(earlier == 0 ? "first state" : Words.count(earlier, "earlier leg"))));
        List<Node> nodes = new ArrayList<>(legs);
        List<Edge> edges = IntStream.range(1, nodes.size())
                .mapToObj(i -> new Edge(nodes.get(i - 1).id(), nodes.get(i).id(), /* causal= */ true, List.of()))
                .toList();
        return new Diagram("", "", List.of(), nodes, edges);
    }
}
