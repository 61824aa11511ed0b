package dev.baton.manager.console.negotiation;

import dev.baton.agent.message.CallMessage.NamedGoal;
import dev.baton.agent.message.ProposedRefinement;
import dev.baton.agent.message.ProposedRefinement.StepOutline;
import dev.baton.agent.plan.CausalLink;
import dev.baton.agent.plan.Ordering;
import dev.baton.manager.drawing.diagram.Diagram;
import dev.baton.manager.drawing.diagram.Diagram.Edge;
import dev.baton.manager.drawing.diagram.Diagram.Node;
import dev.baton.manager.trace.Fact;
import dev.baton.manager.trace.MessageDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A partial plan of {@code refine}, kept as its difference from the plan that it refines. */
record BasePlan(
        @Nullable BasePlan parent,
        int proposer,
        int size,
        List<StepOutline> outlines,
        List<CausalLink> links,
        List<Ordering> orderings,
        MessageDecoder names)
        implements RoundSubject {
    static final int INIT = 0;
    static final int GOAL = 1;
    private static final int FIRST_STEP = 2;

    /** Its goals are preconditions of the step {@link #GOAL}. */
    static BasePlan empty(int[] goals, MessageDecoder names) {
        List<StepOutline> last = List.of(new StepOutline(GOAL, goals, new int[0]));
        return new BasePlan(null, Node.NOBODY, 0, last, List.of(), List.of(), names);
    }

    BasePlan refinedBy(int agent, ProposedRefinement refinement, @Nullable NamedGoal goal) {
        List<CausalLink> added = new ArrayList<>(refinement.links());
        if (goal != null && refinement.supporter().isPresent()) {
            int supporter = refinement.supporter().getAsInt();
            Arrays.stream(goal.fluents()).forEach(fluent -> added.add(new CausalLink(supporter, goal.step(), fluent)));
        }
        int steps = size + refinement.stepWeights().size();
        return new BasePlan(this, agent, steps, refinement.outlines(), added, refinement.orderings(), names);
    }

    int newSteps() {
        return size - (parent == null ? 0 : parent.size);
    }

    /** What the new steps bring about. */
    List<String> newEffects() {
        return telling(facts(outlines.stream(), StepOutline::effects));
    }

    @Override
    public Diagram diagram(List<String> roster) {
        List<BasePlan> lineage = lineage();

        List<Node> nodes = new ArrayList<>();
        nodes.add(Node.end(id(INIT), List.of("initial state")));
        nodes.add(Node.end(
                id(GOAL), Stream.concat(Stream.of("goal"), lines(lineage, GOAL)).toList()));
        for (BasePlan plan : lineage) {
            for (int i = 0; i < plan.newSteps(); i++) {
                List<String> lines = lines(lineage, nodes.size()).toList();
                String heading = roster.get(plan.proposer) + " · step " + (nodes.size() - GOAL)
                        + (plan.size == size && newSteps() > 0 ? " · new" : "");
                nodes.add(Node.outline(id(nodes.size()), plan.proposer, heading, lines));
            }
        }
        return new Diagram("", "", List.of(), nodes, edges(lineage));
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
    private Stream<String> lines(List<BasePlan> lineage, int step) {
        List<StepOutline> about = lineage.stream()
                .flatMap(plan -> plan.outlines.stream())
                .filter(outline -> outline.step() == step)
                .toList();
        Set<Fact> open = new LinkedHashSet<>(facts(about.stream(), StepOutline::preconditions));
        lineage.stream()
                .flatMap(plan -> plan.links.stream())
                .filter(link -> link.consumer() == step)
                .forEach(link -> names.facts(link.fluent()).forEach(open::remove));
        return Stream.concat(
                open.stream().filter(fact -> fact.value() != null).map(fact -> "open  " + fact.text()),
                telling(facts(about.stream(), StepOutline::effects)).stream().map(fact -> "gives " + fact));
    }

    private List<Edge> edges(List<BasePlan> lineage) {
        Map<Ordering, Boolean> causal = new TreeMap<>();
        lineage.forEach(plan -> plan.orderings.forEach(pair -> causal.put(pair, false)));
        lineage.forEach(plan ->
                plan.links.forEach(link -> causal.put(new Ordering(link.producer(), link.consumer()), true)));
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

    private List<Fact> facts(Stream<StepOutline> steps, Function<StepOutline, int[]> part) {
        return steps.flatMap(step -> names.facts(part.apply(step)).stream()).toList();
    }

    /** Of what is said about one variable, its value if that is told, and else that it has a hidden one. */
    static List<String> telling(List<Fact> facts) {
        return facts.stream()
                .distinct()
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
