package dev.baton.manager.plan.output;

import dev.baton.agent.plan.Ordering;
import dev.baton.agent.plan.PartialOrder;
import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.agent.plan.PartialOrderPlan.CausalLink;
import dev.baton.agent.plan.PartialOrderPlan.Step;
import dev.baton.agent.plan.PlanView;
import dev.baton.manager.drawing.diagram.Diagram;
import dev.baton.manager.drawing.diagram.Diagram.Edge;
import dev.baton.manager.drawing.diagram.Diagram.Node;
import dev.baton.manager.drawing.diagram.Diagram.Shape;
import dev.baton.manager.drawing.diagram.Picture;
import dev.baton.manager.plan.Result;
import dev.baton.manager.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A partial-order plan as a graph, or a temporal one as a schedule. With a view, it holds only what that agent knows. */
public final class PlanPicture {
    /** A longer plan is drawn with only the arrows that its order needs, and without their fluents. */
    private static final int MOST_STEPS_IN_FULL = 30;

    private final Result.Solved solved;
    private final PartialOrderPlan plan;
    private final boolean full;

    private PlanPicture(Result.Solved solved) {
        this.solved = solved;
        plan = solved.plan();
        full = plan.steps().size() <= MOST_STEPS_IN_FULL;
    }

    public static String svg(Result.Solved solved) {
        PlanPicture picture = new PlanPicture(solved);
        return solved.plan().makespan().isPresent()
                ? SchedulePicture.of(solved, picture.title()).svg()
                : new Picture(List.of(picture.diagram())).svg();
    }

    public static String dot(Result.Solved solved) {
        return new Picture(List.of(new PlanPicture(solved).diagram())).dot();
    }

    private String title() {
        String seen =
                solved.view().map(view -> " as " + view.agent() + " sees it").orElse("");
        return "The plan" + seen + ": " + PlanText.size(plan.steps().size(), plan.timeSteps(), solved.quality());
    }

    private Diagram diagram() {
        List<Node> nodes = new ArrayList<>();
        if (full) {
            nodes.add(Node.end(id(CausalLink.INIT), List.of("initial state")));
        }
        plan.steps().forEach(step -> nodes.add(node(step)));
        nodes.add(Node.end(id(CausalLink.GOAL), List.of("goal")));
        String note = "Solid arrows are causal links, and dashed ones orderings."
                + (full ? "" : " Those that others imply are left out.");
        return new Diagram(title(), note, List.of(), nodes, edges());
    }

    private Node node(Step step) {
        int agent = solved.roster().indexOf(step.agent());
        String heading = step.agent()
                + step.slot()
                        .map(slot -> " · starts at " + Words.number(slot.start()))
                        .orElse(" · time " + step.time());
        List<String> call = List.of(Words.call(step.action(), step.arguments()));
        return solved.view()
                .flatMap(view -> view.outline(step))
                .map(outline -> Node.outline(id(step.id()), agent, heading, lines(outline)))
                .orElseGet(() -> new Node(id(step.id()), Shape.STEP, agent, 0, heading, call));
    }

    private static List<String> lines(PlanView.Outline outline) {
        List<String> lines = new ArrayList<>();
        outline.preconditions().forEach(fluent -> lines.add("needs " + fluent));
        outline.effects().forEach(fluent -> lines.add("gives " + fluent));
        return lines;
    }

    /** One arrow for each pair of steps, with the fluents of all the links between them. */
    private List<Edge> edges() {
        PartialOrder order =
                PartialOrder.of(plan.steps().size() + 1, plan.orderings()).orElseThrow();
        Map<Ordering, List<String>> fluents = new TreeMap<>();
        plan.orderings().stream().filter(order::isNeeded).forEach(pair -> fluents.put(pair, new ArrayList<>()));
        for (CausalLink link : solved.view().map(PlanView::causalLinks).orElse(plan.causalLinks())) {
            Ordering pair = new Ordering(link.producer(), link.consumer());
            if (full || fluents.containsKey(pair) || isLastForGoal(link)) {
                fluents.computeIfAbsent(pair, unused -> new ArrayList<>()).add(link.fluent());
            }
        }
        return fluents.entrySet().stream()
                .map(arrow -> new Edge(
                        id(arrow.getKey().before()),
                        id(arrow.getKey().after()),
                        !arrow.getValue().isEmpty(),
                        full ? arrow.getValue() : List.of()))
                .toList();
    }

    private boolean isLastForGoal(CausalLink link) {
        return link.consumer() == CausalLink.GOAL
                && link.producer() != CausalLink.INIT
                && plan.orderings().stream().noneMatch(pair -> pair.before() == link.producer());
    }

    static String id(int step) {
        return switch (step) {
            case CausalLink.INIT -> "init";
            case CausalLink.GOAL -> "goal";
            default -> "s" + step;
        };
    }
}
