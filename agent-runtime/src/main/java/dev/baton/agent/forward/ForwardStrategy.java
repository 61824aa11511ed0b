package dev.baton.agent.forward;

import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.protocol.Extension;
import dev.baton.agent.protocol.Progress;
import dev.baton.agent.protocol.Turn;
import dev.baton.schema.PlanPart;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The strategy {@code forward}, from the dis-RPG to an agent's part of the plan. The first search is for the global goal
 * alone. If its path leaves private goals unmet, two short ones look for better: on from its end, and afresh.
 */
public final class ForwardStrategy {
    private static final int ROUNDS_FOR_PRIVATE_GOALS = 100;

    private final DisRpg graph;
    private final Progress progress;

    private @Nullable Searches prepared;
    /** The path behind the plan that was handed in, if this strategy found that plan. */
    private @Nullable Path handedIn;

    public ForwardStrategy(DisRpg graph, Progress progress) {
        this.graph = graph;
        this.progress = progress;
    }

    /** Searches until there is a plan or no state is left. */
    public Turn begin() {
        return prepare(searches -> new FirstPlan(
                        searches,
                        finding -> finding instanceof Finding.Solved first
                                ? seekPrivateGoals(searches, first, best -> finish(searches, best))
                                : explain((Finding.Exhausted) finding))
                .begin());
    }

    /** Searches briefly for a plan that leaves fewer private goals unmet, and else goes on with {@code otherwise}. */
    public Turn tryToBeat(int regret, Supplier<Turn> otherwise) {
        return prepare(searches -> searches.run(
                Brief.anyPlan(searches.model(), Tactics.greedy(graph.weights())),
                ROUNDS_FOR_PRIVATE_GOALS,
                finding -> finding instanceof Finding.Solved first
                        ? seekPrivateGoals(
                                searches,
                                first,
                                best -> best.regret() < regret ? finish(searches, best) : otherwise.get())
                        : otherwise.get()));
    }

    /** Looks for a better plan than one that either strategy has handed in, until the extension ends. */
    public Turn improve(PlanPart part, Extension extension, long seed) {
        extension.begin();
        return prepare(searches -> Improvement.begin(searches, extension, seed, part, handedIn));
    }

    private Turn prepare(Function<Searches, Turn> afterwards) {
        if (prepared != null) {
            return afterwards.apply(prepared);
        }
        return Searches.prepare(Model.of(graph), progress, searches -> {
            prepared = searches;
            return afterwards.apply(searches);
        });
    }

    private static Turn seekPrivateGoals(
            Searches searches, Finding.Solved first, Function<Finding.Solved, Turn> afterwards) {
        Path empty = Path.empty(searches.model().layout());
        return seekAfter(searches, first.path(), first, extended -> seekAfter(searches, empty, extended, afterwards));
    }

    private static Turn seekAfter(
            Searches searches, Path kept, Finding.Solved best, Function<Finding.Solved, Turn> afterwards) {
        if (best.regret() == 0) {
            return afterwards.apply(best);
        }
        return searches.run(
                Brief.privateGoals(searches.model(), kept),
                ROUNDS_FOR_PRIVATE_GOALS,
                finding -> afterwards.apply(
                        finding instanceof Finding.Solved other && other.regret() < best.regret() ? other : best));
    }

    private static Turn explain(Finding.Exhausted exhausted) {
        return exhausted.proven()
                ? Turn.unsolvable("the agents searched every state that they can reach, and none meets the goal")
                : Turn.gaveUp(
                        "the agents found no plan, but could not follow every step: some conditional effects or retractions"
                                + " depend on values that are not shared with all who have the variable; share them in :shared-data");
    }

    private Turn finish(Searches searches, Finding.Solved solved) {
        return new Pruning(searches.model(), solved.path(), pruned -> {
                    handedIn = pruned;
                    return Lifting.lift(searches.model(), pruned);
                })
                .begin();
    }
}
