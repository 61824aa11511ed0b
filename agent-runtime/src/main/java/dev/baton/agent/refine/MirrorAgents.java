package dev.baton.agent.refine;

import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.refine.partial.OpenGoal;
import dev.baton.agent.refine.partial.PartialPlan;
import dev.baton.agent.refine.partial.PlanStep;
import dev.baton.agent.sharing.Agents;
import dev.baton.agent.sharing.Fluent;
import dev.baton.agent.task.Task;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps look-alikes off the wire. An agent whose shared effects an earlier one mirrors, and whose last proposals it
 * matched, lets that one speak for it, while
 * neither has a part in the base plan. It still proposes if the plan is chosen again, so no plan is lost.
 */
final class MirrorAgents {
    private final DisRpg graph;
    private final Task task;
    private final Map<Integer, Boolean> mirrors = new HashMap<>();
    private Agents matchers = Agents.NONE;

    MirrorAgents(DisRpg graph) {
        this.graph = graph;
        this.task = graph.task();
    }

    /** The agents that have no step in the plan, and that neither its steps nor the goal speak of. */
    Agents uninvolvedIn(RefinementPlan candidate, PartialPlan plan, @Nullable OpenGoal goal) {
        Set<String> mentioned = new HashSet<>();
        IntStream.concat(
                        plan.steps().stream().flatMapToInt(PlanStep::fluents),
                        goal == null || goal.isChoice() ? IntStream.empty() : IntStream.of(goal.fluent()))
                .distinct()
                .forEach(id -> {
                    Fluent fluent = task.vocabulary().nameOf(id);
                    mentioned.addAll(fluent.variable().arguments());
                    mentioned.add(fluent.value());
                });
        return Agents.of(IntStream.range(0, task.roster().size())
                        .filter(agent -> !mentioned.contains(task.roster().nameOf(agent)))
                        .boxed()
                        .toList())
                .minus(candidate.actors());
    }

    boolean mayHoldBack(Agents uninvolved, @Nullable OpenGoal goal) {
        return goal != null
                && !goal.isChoice()
                && uninvolved.contains(task.roster().self())
                && !matchers.intersection(uninvolved)
                        .intersection(graph.achievers().producersOf(goal.fluent()))
                        .isEmpty();
    }

    void matchedBy(Agents others) {
        matchers = Agents.of(others.toList().stream()
                .filter(other -> mirrors.computeIfAbsent(other, this::isMirror))
                .toList());
    }

    /** One like offer proves little: two hauliers may share a city and no road. */
    private boolean isMirror(int other) {
        int self = task.roster().self();
        String mine = task.roster().nameOf(self);
        String theirs = task.roster().nameOf(other);
        return achievements(self, name -> name.equals(mine) ? theirs : name.equals(theirs) ? mine : name)
                .equals(achievements(other, UnaryOperator.identity()));
    }

    /** The shared values that the agent can bring about, with their costs. */
    private Map<Fluent, Integer> achievements(int agent, UnaryOperator<String> naming) {
        Map<Fluent, Integer> costs = new HashMap<>();
        for (int id = 0; id < task.vocabulary().fluentCount(); id++) {
            if (graph.achievers().producersOf(id).contains(agent)
                    && !task.vocabulary().isMarker(id)
                    && !task.visibility().audienceOf(id).isEmpty()) {
                costs.put(Duplicates.renamed(task.vocabulary().nameOf(id), naming), graph.costOf(id));
            }
        }
        return costs;
    }
}
