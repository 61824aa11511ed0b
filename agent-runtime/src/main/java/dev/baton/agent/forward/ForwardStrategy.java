package dev.baton.agent.forward;

import dev.baton.agent.forward.finish.Finishing;
import dev.baton.agent.forward.heuristic.SearchSettings;
import dev.baton.agent.forward.search.SearchFactory;
import dev.baton.agent.forward.search.SearchResult;
import dev.baton.agent.forward.search.SearchResult.Exhausted;
import dev.baton.agent.forward.search.SearchResult.Solved;
import dev.baton.agent.forward.search.SearchTask;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.StatePath;
import dev.baton.agent.forward.time.Scheduling;
import dev.baton.agent.forward.time.TimedPath;
import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.protocol.AgentProgress;
import dev.baton.agent.protocol.Conclusion;
import dev.baton.agent.protocol.ImprovementLimit;
import dev.baton.agent.protocol.Turn;
import dev.baton.schema.PlanPart;
import dev.baton.schema.Strategy;
import dev.baton.schema.Trait;
import java.util.Objects;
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
    private final boolean willImprove;
    private @Nullable SearchFactory prepared;

    /** The path behind the plan that was handed in, if this strategy found that plan. */
    private @Nullable TimedPath handedIn;

    /** If it {@code willImprove} its plan, it hands the first one in sooner, so that no time limit can cost that. */
    public ForwardStrategy(DisRpg graph, AgentProgress progress, boolean willImprove) {
        this.willImprove = willImprove;
        this.graph = graph;
        this.progress = progress;
    }

    /** Searches until there is a plan or no state is left. */
    public Turn<Conclusion> search() {
        return prepare()
                .then(searches -> new FirstPlan(searches).search())
                .then(this::seekPrivateGoals)
                .then(result -> result instanceof Solved best
                        ? finish(best).then(this::weighPreferences)
                        : Turn.done(explain((Exhausted) result)));
    }

    /** Searches briefly for a plan that leaves fewer private goals unmet. Empty if it finds none. */
    public Turn<Optional<Conclusion>> tryToBeat(int unmetPrivateGoals) {
        SearchSettings greedy = SearchSettings.greedy(graph.weights());
        return prepare()
                .then(searches -> searches.run(SearchTask.anyPlan(model(), greedy), ROUNDS_FOR_PRIVATE_GOALS))
                .then(this::seekPrivateGoals)
                .then(result -> result instanceof Solved best && best.unmetPrivateGoals() < unmetPrivateGoals
                        ? finish(best).map(Optional::of)
                        : Turn.done(Optional.empty()));
    }

    /** Looks for a better plan than one that either strategy has handed in, until the limit. */
    public Turn<Conclusion> improve(PlanPart part, ImprovementLimit limit, long seed) {
        limit.begin();
        return revise(part, limit, seed);
    }

    private Turn<Conclusion> revise(PlanPart part, ImprovementLimit limit, long seed) {
        return prepare()
                .then(searches -> Improvement.run(searches, limit, seed, part, handedIn))
                .map(best -> {
                    handedIn = best.path();
                    return best.conclusion();
                });
    }

    /** The first plan meets all the preferences that it can, and some of them may cost more than they are worth. */
    private Turn<Conclusion> weighPreferences(Conclusion first) {
        if (willImprove
                || !model().measures().has(Trait.PREFERENCES)
                || !model().measures().objective().stated()
                || first.plan().isEmpty()) {
            return Turn.done(first);
        }
        ImprovementLimit limit = new ImprovementLimit(null);
        limit.endAfter(progress.round() + ROUNDS_FOR_PRIVATE_GOALS);
        return revise(first.plan().get(), limit, 0);
    }

    private Turn<SearchFactory> prepare() {
        return prepared != null
                ? Turn.done(prepared)
                : SearchFactory.prepare(StateModel.of(graph), progress).map(searches -> prepared = searches);
    }

    private StateModel model() {
        return Objects.requireNonNull(prepared).model();
    }

    private Turn<SearchResult> seekPrivateGoals(SearchResult result) {
        return result instanceof Solved first
                ? seekAfter(first.path(), first)
                        .then(best -> seekAfter(StatePath.empty(model().layout()), best))
                        .map(SearchResult.class::cast)
                : Turn.done(result);
    }

    private Turn<Solved> seekAfter(StatePath kept, Solved best) {
        int unmet = best.unmetPrivateGoals();
        return unmet == 0
                ? Turn.done(best)
                : Scheduling.ofBeginning(model(), kept)
                        .then(timed -> Objects.requireNonNull(prepared)
                                .run(SearchTask.privateGoals(model(), timed.orElseThrow()), ROUNDS_FOR_PRIVATE_GOALS))
                        .map(result ->
                                result instanceof Solved other && other.unmetPrivateGoals() < unmet ? other : best);
    }

    private Conclusion explain(Exhausted exhausted) {
        if (!exhausted.proven()
                && (model().measures().isTemporal() || model().measures().has(Trait.CONSTRAINTS))) {
            return Conclusion.gaveUp(
                    "the agents searched every state that they can reach and found no plan, but did not try every way to"
                            + " time and overlap their steps; a deadline or a time window may be too tight");
        }
        return exhausted.proven()
                ? Conclusion.unsolvable("the agents searched every state that they can reach, and none meets the goal")
                : Conclusion.gaveUp(
                        "the agents found no plan, but could not follow every step: some conditional effects or retractions"
                                + " depend on values that are not shared with all who have the variable; share them in :shared-data");
    }

    private Turn<Conclusion> finish(Solved solved) {
        return Finishing.finish(model(), solved.path(), Strategy.FORWARD).map(finished -> {
            handedIn = finished.timed();
            return finished.conclusion();
        });
    }
}
