package dev.baton.manager.console.negotiation;

import dev.baton.manager.drawing.diagram.Diagram;
import dev.baton.manager.drawing.diagram.Diagram.Edge;
import dev.baton.manager.drawing.diagram.Diagram.Node;
import dev.baton.manager.text.Words;
import dev.baton.manager.trace.Fact;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A state that was proposed in {@code forward}, as the legs that lead to it. One agent takes each leg alone. */
record ProposedPath(@Nullable ProposedPath parent, int agent, int size, List<Fact> facts) implements RoundSubject {
    /** The state that a search starts from. */
    static final ProposedPath START = new ProposedPath(null, Node.NOBODY, 0, List.of());

    private static final int LEGS_DRAWN = 6;

    /** With one more leg, by which an agent brings about these facts. */
    ProposedPath then(int proposer, List<Fact> changed) {
        return new ProposedPath(this, proposer, size + 1, changed);
    }

    List<String> changes() {
        return BasePlan.telling(facts);
    }

    @Override
    public Diagram diagram(List<String> roster) {
        Deque<Node> legs = new ArrayDeque<>();
        for (ProposedPath leg = this; leg.parent != null && legs.size() < LEGS_DRAWN; leg = leg.parent) {
            List<String> lines =
                    leg.changes().stream().map(fact -> "gives " + fact).toList();
            legs.push(Node.outline("s" + leg.size, leg.agent, roster.get(leg.agent) + " · leg " + leg.size, lines));
        }
        int earlier = size - legs.size();
        legs.push(Node.end("init", List.of(earlier == 0 ? "first state" : Words.count(earlier, "earlier leg"))));
        List<Node> nodes = new ArrayList<>(legs);
        List<Edge> edges = IntStream.range(1, nodes.size())
                .mapToObj(i -> new Edge(nodes.get(i - 1).id(), nodes.get(i).id(), /* causal= */ true, List.of()))
                .toList();
        return new Diagram("", "", List.of(), nodes, edges);
    }
}
