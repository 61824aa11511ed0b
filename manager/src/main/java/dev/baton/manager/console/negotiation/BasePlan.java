package dev.baton.manager.console.negotiation;

import dev.baton.agent.plan.Ordering;
import dev.baton.manager.drawing.diagram.Diagram;
import dev.baton.manager.drawing.diagram.Diagram.Edge;
import dev.baton.manager.drawing.diagram.Diagram.Node;
import dev.baton.manager.drawing.diagram.Diagram.Shape;
import dev.baton.manager.trace.Fact;
import dev.baton.manager.trace.Glossary.Statement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A partial plan of {@code refine}, kept as its difference from the plan that it refines. */
final class BasePlan implements RoundSubject {
    static final int INIT = 0;
    static final int GOAL = 1;
    private static final int FIRST_STEP = 2;

    private final @Nullable BasePlan parent;
    private final int proposer;
    private final int size;
    private final List<Statement> statements;
    private final List<Ordering> orderings;

    /** The empty plan. Its goals are preconditions of the step {@link #GOAL}. */
    BasePlan(List<Statement> goals) {
        this(null, Node.NOBODY, 0, goals, List.of());
    }

    BasePlan(
            @Nullable BasePlan parent,
            int proposer,
            int newSteps,
            List<Statement> statements,
            List<Ordering> orderings) {
        this.parent = parent;
        this.proposer = proposer;
        this.size = (parent == null ? 0 : parent.size) + newSteps;
        this.statements = statements;
        this.orderings = orderings;
    }

    @Override
    public int size() {
        return size;
    }

    int proposer() {
        return proposer;
    }

    int newSteps() {
        return size - (parent == null ? 0 : parent.size);
    }

    /** What the new steps bring about. */
    List<String> newEffects() {
        return telling(facts(statements.stream().filter(said -> said.relation().equals("EFFECT"))));
    }

    @Override
    public Diagram diagram(List<String> roster) {
        List<BasePlan> lineage = lineage();
        List<Statement> all =
                lineage.stream().flatMap(plan -> plan.statements.stream()).toList();
        List<Node> nodes = new ArrayList<>();
        nodes.add(new Node(id(INIT), Shape.END, Node.NOBODY, 0, "", List.of("initial state")));
        nodes.add(new Node(
                id(GOAL),
                Shape.END,
                Node.NOBODY,
                0,
                "",
                Stream.concat(Stream.of("goal"), lines(all, GOAL)).toList()));
        for (BasePlan plan : lineage) {
            for (int i = 0; i < plan.newSteps(); i++) {
                List<String> lines = lines(all, nodes.size()).toList();
                String heading = roster.get(plan.proposer) + " · step " + (nodes.size() - GOAL)
                        + (plan.size == size && newSteps() > 0 ? " · new" : "");
                nodes.add(new Node(
                        id(nodes.size()),
                        Shape.OUTLINE,
                        plan.proposer,
                        0,
                        heading,
                        lines.isEmpty() ? List.of("private") : lines));
            }
        }
        return new Diagram("", "", List.of(), nodes, edges(lineage, all));
    }

    /** From the empty plan to this one. */
    private List<BasePlan> lineage() {
        Deque<BasePlan> lineage = new ArrayDeque<>();
        for (BasePlan plan = this; plan != null; plan = plan.parent) {
            lineage.push(plan);
        }
        return List.copyOf(lineage);
    }

    /** A step's open goals, which are its preconditions that no link supports, and its effects. */
    private static Stream<String> lines(List<Statement> all, int step) {
        Set<Fact> open = about(all, step, "PRECONDITION");
        open.removeAll(about(all, step, "LINK"));
        return Stream.concat(
                open.stream().filter(fact -> fact.value() != null).map(fact -> "open  " + fact.text()),
                telling(about(all, step, "EFFECT")).stream().map(fact -> "gives " + fact));
    }

    private List<Edge> edges(List<BasePlan> lineage, List<Statement> all) {
        Map<Ordering, Boolean> causal = new TreeMap<>();
        lineage.forEach(plan -> plan.orderings.forEach(pair -> causal.put(pair, false)));
        all.stream()
                .filter(said -> said.relation().equals("LINK"))
                .forEach(link -> causal.put(new Ordering(link.number(), link.step()), true));
        List<Edge> edges = new ArrayList<>();
        causal.forEach((pair, isLink) -> {
            if (has(pair.before()) && has(pair.after()) && pair.before() != pair.after()) {
                edges.add(new Edge(id(pair.before()), id(pair.after()), isLink, List.of()));
            }
        });
        // Links that are private to a step's owner are never sent, but every step lies between the two ends.
        for (int step = GOAL; step < FIRST_STEP + size; step++) {
            String id = id(step);
            if (step != GOAL && edges.stream().noneMatch(edge -> edge.from().equals(id))) {
                edges.add(new Edge(id, id(GOAL), /* causal= */ false, List.of()));
            }
            if ((step != GOAL || size == 0)
                    && edges.stream().noneMatch(edge -> edge.to().equals(id))) {
                edges.add(new Edge(id(INIT), id, /* causal= */ false, List.of()));
            }
        }
        return edges;
    }

    private boolean has(int step) {
        return step >= INIT && step < FIRST_STEP + size;
    }

    private static Set<Fact> about(List<Statement> all, int step, String relation) {
        return facts(all.stream()
                .filter(said -> said.step() == step && said.relation().equals(relation)));
    }

    static Set<Fact> facts(Stream<Statement> statements) {
        Set<Fact> facts = new LinkedHashSet<>();
        statements.forEach(said -> facts.addAll(said.facts()));
        return facts;
    }

    /** Of what is said about one variable, its value if that is told, and else that it has a hidden one. */
    static List<String> telling(Set<Fact> facts) {
        return facts.stream()
                .filter(fact -> facts.stream()
                        .noneMatch(other -> other.symbol().equals(fact.symbol())
                                && other.arguments().equals(fact.arguments())
                                && vagueness(other) < vagueness(fact)))
                .map(Fact::text)
                .toList();
    }

    private static int vagueness(Fact fact) {
        return (fact.negated() ? 2 : 0) + (fact.value() == null ? 1 : 0);
    }

    private static String id(int step) {
        return "s" + step;
    }
}
