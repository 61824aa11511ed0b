package dev.baton.agent.refine;

import dev.baton.agent.ints.Ints;
import dev.baton.agent.message.ProposedRefinement;
import dev.baton.agent.plan.CausalLink;
import dev.baton.agent.plan.Ordering;
import dev.baton.agent.refine.partial.PlanStep;
import dev.baton.agent.refine.partial.Refinement;
import dev.baton.agent.refine.utility.Score;
import dev.baton.agent.sharing.Agents;
import dev.baton.agent.sharing.Fluent;
import dev.baton.agent.sharing.Variable;
import dev.baton.agent.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Spots refinements of one base plan that repeat another. Where agents are alike, each offers the same thing, and
 * exploring every copy would multiply the search by the number of agents at each step.
 */
final class Duplicates {
    enum Verdict {
        NEW,
        /** Differs from an earlier one only in who acts, as far as this agent sees. What it cannot see may differ. */
        ALIKE,
        /** Makes the very same plan as an earlier one. */
        EQUAL
    }

    private record Shape(
            List<Set<Fluent>> fluents, OptionalInt supporter, Set<Ordering> orderings, List<Integer> measures) {}

    private record Original(int proposer, Shape shape) {}

    private final RefineContext context;
    private final Task task;
    private final Agents uninvolved;
    private final Set<String> theirNames;
    private final Set<Shape> open = new HashSet<>();
    private final Map<Shape, Original> originals = new HashMap<>();
    private final Map<Shape, Agents> proposers = new HashMap<>();
    private final List<Shape> own = new ArrayList<>();

    /** {@code uninvolved} are the agents that have no part in the base plan yet, and so may stand in for each other. */
    Duplicates(RefineContext context, Agents uninvolved) {
        this.context = context;
        this.task = context.task();
        this.uninvolved = uninvolved;
        this.theirNames =
                uninvolved.toList().stream().map(task.roster()::nameOf).collect(Collectors.toSet());
    }

    /** All agents must agree on what is equal, so the supporter comes from the body, which those who cannot see the goal get too. */
    Verdict judge(Refinement refinement, int proposer, ProposedRefinement body, Score score) {
        Shape exact = shapeOf(refinement, body.supporter(), UnaryOperator.identity(), List.of());
        String actor = task.roster().nameOf(proposer);
        Shape anonymous = shapeOf(
                refinement,
                body.supporter(),
                name -> theirNames.contains(name) ? (name.equals(actor) ? "" : " ") : name,
                measuresOf(refinement, score));
        proposers.put(anonymous, proposers.getOrDefault(anonymous, Agents.NONE).with(proposer));
        if (proposer == context.self()) {
            own.add(anonymous);
        }
        Original original = originals.computeIfAbsent(anonymous, unused -> new Original(proposer, exact));
        if (body.seenByAll() && !open.add(exact)) {
            return Verdict.EQUAL;
        }
        return original.equals(new Original(proposer, exact)) ? Verdict.NEW : Verdict.ALIKE;
    }

    /** The uninvolved earlier in the roster that have matched every one of this agent's refinements, if it made any. */
    Optional<Agents> matchers() {
        Agents earlier = Agents.of(uninvolved.toList().stream()
                .filter(agent -> agent < context.self())
                .toList());
        return own.stream()
                .map(shape -> proposers.getOrDefault(shape, Agents.NONE))
                .reduce(Agents::intersection)
                .map(earlier::intersection);
    }

    static Fluent renamed(Fluent fluent, UnaryOperator<String> naming) {
        List<String> arguments = new ArrayList<>(fluent.variable().arguments());
        arguments.replaceAll(naming);
        String value = fluent.value();
        return new Fluent(
                new Variable(fluent.variable().symbol(), arguments),
                value == null ? null : naming.apply(value),
                fluent.negated());
    }

    private List<Integer> measuresOf(Refinement refinement, Score score) {
        List<Integer> measures = new ArrayList<>(List.of(score.spent(), score.ahead()));
        for (PlanStep step : refinement.steps()) {
            Arrays.stream(shared(step.preconditions()))
                    .map(context.graph()::costOf)
                    .sorted()
                    .forEach(measures::add);
        }
        return measures;
    }

    private Shape shapeOf(
            Refinement refinement, OptionalInt supporter, UnaryOperator<String> naming, List<Integer> measures) {
        List<Set<Fluent>> fluents = new ArrayList<>();
        List<Integer> numbers = new ArrayList<>(measures);
        for (PlanStep step : refinement.steps()) {
            fluents.add(names(step.preconditions(), naming));
            fluents.add(names(step.effects(), naming));
            numbers.add(step.weight());
        }
        for (CausalLink link : refinement.links()) {
            if (!task.visibility().isPrivate(link.fluent())) {
                fluents.add(names(new int[] {link.fluent()}, naming));
                numbers.addAll(List.of(link.producer(), link.consumer()));
            }
        }
        return new Shape(fluents, supporter, Set.copyOf(refinement.orderings()), numbers);
    }

    private Set<Fluent> names(int[] fluents, UnaryOperator<String> naming) {
        Set<Fluent> names = new HashSet<>();
        for (int id : shared(fluents)) {
            names.add(renamed(task.vocabulary().nameOf(id), naming));
        }
        return names;
    }

    private int[] shared(int[] fluents) {
        return Ints.filter(fluents, fluent -> !task.visibility().isPrivate(fluent));
    }
}
