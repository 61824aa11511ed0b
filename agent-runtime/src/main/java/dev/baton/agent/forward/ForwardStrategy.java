package dev.baton.agent.forward;

import dev.baton.agent.forward.finish.Lifting;
import dev.baton.agent.forward.finish.Pruning;
import dev.baton.agent.forward.heuristic.SearchSettings;
import dev.baton.agent.forward.search.SearchFactory;
import dev.baton.agent.forward.search.SearchResult;
import dev.baton.agent.forward.search.SearchResult.Solved;
import dev.baton.agent.forward.search.SearchTask;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.StatePath;
import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.protocol.AgentProgress;
import dev.baton.agent.protocol.Conclusion;
import dev.baton.agent.protocol.ImprovementLimit;
import dev.baton.agent.protocol.Turn;
import dev.baton.schema.PlanPart;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The strategy {@code forward}, from the dis-RPG to an agent's part of the plan. The first search is for the global goal
 * alone. If its path leaves private goals unmet, two short ones look for better: on from its end, and afresh.
 */
public final class ForwardStrategy {
    private static final int ROUNDS_FOR_PRIVATE_GOALS = 100;

    private final DisRpg graph;
    private final AgentProgress progress;
    private @Nullable SearchFactory prepared;

    /** The path behind the plan that was handed in, if this strategy found that plan. */
    private @Nullable StatePath handedIn;

    public ForwardStrategy(DisRpg graph, AgentProgress progress) {
        this.graph = graph;
        this.progress = progress;
    }

    /** Searches until there is a plan or no state is left. */
    public Turn<Conclusion> search() {
        return prepare()
                .then(searches -> new FirstPlan(searches)
                        .search()
                        .then(result -> result instanceof Solved first
                                ? seekPrivateGoals(searches, first).then(best -> finish(searches.model(), best))
                                : Turn.done(explain((SearchResult.Exhausted) result))));
    }

    /** Searches briefly for a plan that leaves fewer private goals unmet. Empty if it finds none. */
    public Turn<Optional<Conclusion>> tryToBeat(int unmetPrivateGoals) {
        return prepare()
                .then(searches -> searches.run(
                                SearchTask.anyPlan(searches.model(), SearchSettings.greedy(graph.weights())),
                                ROUNDS_FOR_PRIVATE_GOALS)
                        .then(result -> result instanceof Solved first
                                ? seekPrivateGoals(searches, first).map(SearchResult.class::cast)
                                : Turn.done(result))
                        .then(result -> result instanceof Solved best && best.unmetPrivateGoals() < unmetPrivateGoals
                                ? finish(searches.model(), best).map(Optional::of)
                                : Turn.done(Optional.empty())));
    }

    /** Looks for a better plan than one that either strategy has handed in, until the limit. */
    public Turn<Conclusion> improve(PlanPart part, ImprovementLimit limit, long seed) {
        limit.begin();
        StatePath path = handedIn;
        handedIn = null;
        return prepare().then(searches -> Improvement.run(searches, limit, seed, part, path));
    }

    private Turn<SearchFactory> prepare() {
        return prepared != null
                ? Turn.done(prepared)
                : SearchFactory.prepare(StateModel.of(graph), progress).map(searches -> prepared = searches);
    }

    private static Turn<Solved> seekPrivateGoals(SearchFactory searches, Solved first) {
        StatePath empty = StatePath.empty(searches.model().layout());
        return seekAfter(searches, first.path(), first).then(best -> seekAfter(searches, empty, best));
    }

    private static Turn<Solved> seekAfter(SearchFactory searches, StatePath kept, Solved best) {
        if (best.unmetPrivateGoals() == 0) {
            return Turn.done(best);
        }
        return searches.run(SearchTask.privateGoals(searches.model(), kept), ROUNDS_FOR_PRIVATE_GOALS)
                .map(result -> result instanceof Solved other && other.unmetPrivateGoals() < best.unmetPrivateGoals()
                        ? other
                        : best);
    }

    private static Conclusion explain(SearchResult.Exhausted exhausted) {
        return exhausted.proven()
                ? Conclusion.unsolvable("the agents searched every state that they can reach, and none meets the goal")
                : Conclusion.gaveUp(
                        "the agents found no plan, but could not follow every step: some conditional effects or retractions"
                                + " depend on values that are not shared with all who have the variable; share them in :shared-data");
    }

    private Turn<Conclusion> finish(StateModel model, Solved solved) {
        return Pruning.prune(model, solved.path()).then(pruned -> {
            handedIn = pruned;
            return Lifting.lift(model, pruned);
        });
    }
}
