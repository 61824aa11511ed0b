package dev.baton.agent.refine;

import dev.baton.agent.task.Fluent;
import dev.baton.agent.task.Ints;
import dev.baton.agent.task.Task;
import dev.baton.schema.RefinementStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Spots refinements of one base plan that repeat another agent's. Where agents are alike, each offers the same thing, and
 * exploring every copy would multiply the search by the number of agents at each step.
 */
final class Likeness {
    enum Verdict {
        NEW,
        /** Differs from an earlier one only in who acts, as far as this agent sees. What it cannot see may differ. */
        ALIKE,
        /** Makes the very same plan as an earlier one. */
        EQUAL
    }

    private record Shape(List<Set<String>> fluents, int supporter, Set<Ordering> orderings, List<Integer> measures) {}

    private final Task task;
    private final Set<Shape> open = new HashSet<>();
    private final Map<Shape, Integer> firstProposers = new HashMap<>();

    Likeness(Task task) {
        this.task = task;
    }

    /** All agents must agree on what is equal, so the supporter comes from the body, which those who cannot see the goal get too. */
    Verdict judge(Refinement refinement, int proposer, RefinementStep body, int utility, int timeSteps) {
        if (body.getOpen() && !open.add(shapeOf(refinement, body.getSupporter(), "", List.of()))) {
            return Verdict.EQUAL;
        }
        Shape anonymous =
                shapeOf(refinement, body.getSupporter(), task.roster().nameOf(proposer), List.of(utility, timeSteps));
        return firstProposers.computeIfAbsent(anonymous, unused -> proposer) == proposer ? Verdict.NEW : Verdict.ALIKE;
    }

    private Shape shapeOf(Refinement refinement, int supporter, String actor, List<Integer> measures) {
        List<Set<String>> fluents = new ArrayList<>();
        List<Integer> numbers = new ArrayList<>(measures);
        for (PlanStep step : refinement.steps()) {
            fluents.add(names(step.preconditions(), actor));
            fluents.add(names(step.effects(), actor));
            numbers.add(step.weight());
        }
        for (CausalLink link : refinement.links()) {
            if (!task.visibility().isPrivate(link.fluent())) {
                fluents.add(names(new int[] {link.fluent()}, actor));
                numbers.addAll(List.of(link.producer(), link.consumer()));
            }
        }
        return new Shape(fluents, supporter, Set.copyOf(refinement.orderings()), numbers);
    }

    private Set<String> names(int[] fluents, String actor) {
        return Arrays.stream(Ints.filter(fluents, fluent -> !task.visibility().isPrivate(fluent)))
                .mapToObj(fluent -> name(task.vocabulary().nameOf(fluent), actor))
                .collect(Collectors.toSet());
    }

    private static String name(Fluent fluent, String actor) {
        StringBuilder name = new StringBuilder(fluent.variable().symbol());
        fluent.variable()
                .arguments()
                .forEach(argument -> name.append(' ').append(argument.equals(actor) ? "" : argument));
        return name.append(fluent.negated() ? " is not " : " is ")
                .append(actor.equals(fluent.value()) ? "" : fluent.value())
                .toString();
    }
}
