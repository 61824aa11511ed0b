package dev.baton.agent.graph;

import dev.baton.agent.language.Conjunct;
import dev.baton.agent.protocol.Conclusion;
import dev.baton.agent.task.Groundwork;
import dev.baton.schema.Outcome;
import dev.baton.schema.Trait;
import java.util.List;
import java.util.Optional;

/**
 * What an agent knows after the initial exchange.
 *
 * @param goalsReached whether every agent's graph has all its goals, and in time
 * @param estimate the cost of the goals of the agent that has most to do
 * @param doubt present if some goal could hold unseen; the reason is empty where that goal is a peer's
 * @param unchecked in a task with resident agents, its goals that may be about a peer's private facts
 * @param lateness present if the graphs have all the goals, but some cannot be met in time
 */
public record ExchangeResult(
        DisRpg graph,
        boolean goalsReached,
        int estimate,
        Optional<String> doubt,
        List<Conjunct> unchecked,
        Optional<EarliestTimes> lateness) {
    private static final int MOST_WARNINGS = 5;

    ExchangeResult tooLate(EarliestTimes times) {
        return new ExchangeResult(graph, false, estimate, doubt, unchecked, Optional.of(times));
    }

    /** Whether the task has durative actions that are single steps, and that could be a start and an end. */
    public boolean canSplitMore() {
        Groundwork groundwork = graph.task().measures().groundwork();
        return groundwork.isTemporal() && !groundwork.allSplit();
    }

    /** While there is doubt, nothing proves that the task has no plan. */
    public Conclusion qualify(Conclusion conclusion) {
        if (conclusion.outcome() != Outcome.UNSOLVABLE) {
            return conclusion;
        }
        if (graph.task().measures().has(Trait.INTERLOCKS)) {
            return Conclusion.gaveUp(
                    conclusion.reason().isEmpty()
                            ? ""
                            : conclusion.reason()
                                    + "\nThat there is no plan is not proved, since two actions might each make the other's `over all` condition true by starting at the same time.");
        }
        return doubt.or(() -> unchecked.stream()
                        .findFirst()
                        .map(goal -> (conclusion.reason() + "\nThat there is no plan is not proved, since "
                                        + caveat(goal))
                                .strip()))
                .map(Conclusion::gaveUp)
                .orElse(conclusion);
    }

    /** This agent takes a fact that it never hears of to be false, so a goal that wants one false may seem met. */
    public List<String> warnings() {
        return unchecked.stream()
                .filter(goal -> goal.wanted().size() < goal.literals().size())
                .limit(MOST_WARNINGS)
                .map(goal -> "warning: " + caveat(goal))
                .toList();
    }

    private String caveat(Conjunct goal) {
        return goal.role().agent() + "'s goal " + graph.task().notation().of(goal.formula())
                + " may be about a peer's private facts. Only that peer can judge those, and only among its own goals.";
    }
}
