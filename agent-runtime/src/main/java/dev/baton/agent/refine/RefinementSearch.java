package dev.baton.agent.refine;

import dev.baton.agent.graph.Weights;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.plan.CausalLink;
import dev.baton.agent.plan.Ordering;
import dev.baton.agent.refine.partial.OpenGoal;
import dev.baton.agent.refine.partial.PartialPlan;
import dev.baton.agent.refine.partial.PlanStep;
import dev.baton.agent.refine.partial.Refinement;
import dev.baton.agent.refine.partial.Threat;
import dev.baton.agent.refine.utility.Utility;
import dev.baton.agent.task.Goal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An agent's own partial-order planner (Section 9.1). From a base plan it searches, best first, for threat-free refinements that close
 * one goal together with the private goals that this opens. There may be no end to them, so it yields a few at a time.
 */
final class RefinementSearch {
    /** A refinement, and the change that it makes to what only this agent can estimate. */
    record Offer(Refinement refinement, int hiddenEstimate) {}

    /** A plan with the flaws that this agent has yet to mend. */
    private record Node(
            PartialPlan plan,
            List<OpenGoal> agenda,
            List<Threat> threats,
            int[] option,
            Utility.Estimate estimate,
            int utility,
            int serial) {}

    private static final int MOST_OFFERS = 6;
    private static final int MOST_EVALUATIONS = 200;
    /** Refinements this much dearer than the first of a round are held back until the base plan is chosen again. */
    private static final int MARGIN = 5 * Weights.STEP;

    private static final int[] NO_OPTION = {};

    private final RefineContext context;
    private final PartialPlan base;
    private final Utility.Estimate baseEstimate;
    private final @Nullable OpenGoal named;
    private final PriorityQueue<Node> queue = new PriorityQueue<>(Comparator.comparingInt(Node::utility)
            .thenComparingInt(node -> node.agenda().size())
            .thenComparingInt(node -> -node.serial()));
    private int evaluations;

    private RefinementSearch(RefineContext context, PartialPlan base, @Nullable OpenGoal named) {
        this.context = context;
        this.base = base;
        this.baseEstimate = context.utility().estimate(base);
        this.named = named;
    }

    /** For the goal that the baton agent named; null if this agent cannot see it. */
    static RefinementSearch forGoal(RefineContext context, PartialPlan base, @Nullable OpenGoal named) {
        RefinementSearch search = new RefinementSearch(context, base, named);
        if (named != null && named.isChoice()) {
            for (int[] option : context.task().goals().get(named.goalIndex()).options()) {
                if (Arrays.stream(option).noneMatch(context.vocabulary()::isMarker)) {
                    search.startFrom(base.withoutGoals(named::equals), option, false);
                }
            }
        } else if (named != null) {
            search.push(base, List.of(named), List.of(), NO_OPTION);
        }
        return search;
    }

    /** For any one of this agent's unmet private goals. It cannot ask for help with them without giving them away. */
    static RefinementSearch forPrivateGoals(RefineContext context, PartialPlan base) {
        RefinementSearch search = new RefinementSearch(context, base, null);
        for (Goal goal : context.utility().unmetPrivateGoals(base)) {
            goal.options().forEach(option -> search.startFrom(base, option, true));
        }
        return search;
    }

    /** The next few refinements, which may be none although more remain. */
    List<Offer> next() {
        List<Offer> offers = new ArrayList<>();
        int lastEvaluation = evaluations + MOST_EVALUATIONS;
        int dearest = Integer.MAX_VALUE;
        while (!queue.isEmpty()
                && offers.size() < MOST_OFFERS
                && evaluations < lastEvaluation
                && queue.element().utility() <= dearest) {
            Node node = queue.remove();
            if (node.agenda().isEmpty() && node.threats().isEmpty()) {
                dearest = Math.min(dearest, node.utility() + MARGIN);
                offers.add(toOffer(node));
            } else {
                mendOneFlaw(node);
            }
        }
        return offers;
    }

    /** How much dearer than the base plan the most promising unfinished refinement is; empty if there is none. */
    OptionalInt heldBack() {
        return queue.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(Math.max(
                        0,
                        queue.element().utility()
                                - context.utility().of(base, baseEstimate, 0).balanced()));
    }

    private void startFrom(PartialPlan plan, int[] option, boolean alone) {
        if (contradictsGoal(plan, option)) {
            return;
        }
        List<OpenGoal> agenda = new ArrayList<>();
        PartialPlan extended = plan;
        for (int fluent : option) {
            OpenGoal goal = new OpenGoal(PartialPlan.GOAL, fluent, true);
            extended = extended.withGoal(goal);
            if (alone || context.ownSteps().onlySelfCanSupport(fluent)) {
                agenda.add(goal);
            }
        }
        push(extended, agenda, List.of(), option);
    }

    /** Such an option is a dead end, but one that shows only when both goals are closed, which may be never. */
    private boolean contradictsGoal(PartialPlan plan, int[] option) {
        IntStream open = plan.openGoals().stream()
                .filter(goal -> goal.step() == PartialPlan.GOAL && !goal.isChoice())
                .mapToInt(OpenGoal::fluent);
        IntStream closed = plan.links().toList().stream()
                .filter(link -> link.consumer() == PartialPlan.GOAL)
                .mapToInt(CausalLink::fluent);
        int[] wanted = IntStream.concat(open, closed)
                .filter(fluent -> !context.vocabulary().isMarker(fluent))
                .distinct()
                .sorted()
                .toArray();
        return !context.vocabulary().areConsistent(Ints.union(wanted, option));
    }

    /** Goals come before threats that leave a choice, since closing them often makes it. */
    private void mendOneFlaw(Node node) {
        if (node.agenda().isEmpty()) {
            for (Ordering ordering :
                    node.threats().get(0).resolutionsIn(node.plan().order())) {
                push(node.plan().withOrdering(ordering), node.agenda(), node.threats(), node.option());
            }
            return;
        }
        OpenGoal goal = node.agenda().stream()
                .max(Comparator.comparingInt(OpenGoal::step)
                        .thenComparing(context.utility().byCost()))
                .orElseThrow();
        PartialPlan plan = node.plan();
        // Every agent that sees a goal sees the same existing steps for it, so only its owner offers them.
        for (int step = 0; goal.own() && step < plan.size(); step++) {
            if (plan.order().allows(step, goal.step()) && context.causality().supports(plan, step, goal.fluent())) {
                support(node, goal, plan, step);
            }
        }
        for (PlanStep step : context.ownSteps().stepsFor(goal.fluent())) {
            support(node, goal, plan.withStep(step), plan.size());
        }
    }

    private void support(Node node, OpenGoal goal, PartialPlan plan, int producer) {
        PartialPlan linked = plan.withLink(new CausalLink(producer, goal.step(), goal.fluent()));
        List<OpenGoal> agenda = new ArrayList<>(node.agenda());
        agenda.remove(goal);
        if (producer == node.plan().size()) {
            for (int fluent : plan.steps().get(producer).preconditions()) {
                if (context.ownSteps().onlySelfCanSupport(fluent)) {
                    agenda.add(new OpenGoal(producer, fluent, true));
                }
            }
        }
        List<Threat> threats = new ArrayList<>(node.threats());
        threats.addAll(context.causality().newThreats(node.plan(), linked));
        push(linked, agenda, threats, node.option());
    }

    /** Resolves the threats that leave no choice, and queues the plan unless it is a dead end. */
    private void push(PartialPlan flawed, List<OpenGoal> agenda, List<Threat> candidates, int[] option) {
        context.cancellation().check();
        evaluations++;
        PartialPlan plan = flawed;
        List<Threat> threats = candidates;
        for (boolean forced = true; forced; ) {
            forced = false;
            List<Threat> standing = new ArrayList<>();
            for (Threat threat : threats) {
                if (!threat.standsIn(plan.order())) {
                    continue;
                }
                List<Ordering> resolutions = threat.resolutionsIn(plan.order());
                if (resolutions.isEmpty()) {
                    return;
                } else if (resolutions.size() == 1) {
                    plan = plan.withOrdering(resolutions.get(0));
                    forced = true;
                } else {
                    standing.add(threat);
                }
            }
            threats = standing;
        }
        Utility.Estimate estimate = context.utility().estimate(plan);
        if (!estimate.deadEnd()) {
            queue.add(new Node(
                    plan,
                    agenda,
                    threats,
                    option,
                    estimate,
                    context.utility().of(plan, estimate, 0).balanced(),
                    evaluations));
        }
    }

    private Offer toOffer(Node node) {
        PartialPlan plan = node.plan();
        List<CausalLink> links = new ArrayList<>(plan.links().from(base.links().size()));
        List<OpenGoal> goals = List.of();
        OpenGoal chosen = null;
        CausalLink support = null;
        if (named == null) {
            links.removeIf(link -> link.consumer() == PartialPlan.GOAL);
        } else if (named.isChoice()) {
            chosen = named;
            goals = Arrays.stream(node.option())
                    .mapToObj(fluent -> new OpenGoal(PartialPlan.GOAL, fluent, true))
                    .toList();
        } else {
            support = links.remove(0);
        }
        List<PlanStep> steps = List.copyOf(plan.steps().subList(base.size(), plan.size()));
        Refinement refinement = new Refinement(
                steps,
                goals,
                chosen,
                support,
                links,
                plan.orderings().from(base.orderings().size()));
        return new Offer(refinement, node.estimate().unseen() - baseEstimate.unseen());
    }
}
