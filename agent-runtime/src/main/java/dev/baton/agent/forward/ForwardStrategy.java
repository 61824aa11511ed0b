package dev.baton.agent.forward;

import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Message;
import dev.baton.agent.protocol.Progress;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.task.Agents;
import dev.baton.agent.task.Goal;
import dev.baton.schema.Abilities;
import dev.baton.schema.Performative;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The strategy {@code forward}, from the dis-RPG to an agent's part of the plan. The first search is for the global goal
 * alone. If its path leaves private goals unmet, two short ones look for better: on from its end, and afresh.
 */
public final class ForwardStrategy {
    private static final int UNBOUNDED = -1;
    private static final int ROUNDS_FOR_PRIVATE_GOALS = 100;

    private final Model model;
    private final Progress progress;
    private final List<Ability> peers = new ArrayList<>();
    private List<Agents> groups = List.of();
    private int hiddenGoals;

    public ForwardStrategy(DisRpg graph, Progress progress) {
        this.model = Model.of(graph);
        this.progress = progress;
    }

    /** Searches until there is a plan or no state is left. */
    public Turn begin() {
        return begin(UNBOUNDED, this::finish, ForwardStrategy::explain);
    }

    /** Searches briefly for a plan that leaves fewer private goals unmet, and else goes on with {@code otherwise}. */
    public Turn tryToBeat(int regret, Supplier<Turn> otherwise) {
        return begin(
                ROUNDS_FOR_PRIVATE_GOALS,
                solution -> solution.regret() < regret ? finish(solution) : otherwise.get(),
                nothing -> otherwise.get());
    }

    private Turn begin(
            int rounds, Function<Solution, Turn> solved, Function<JointSearch.Result.Nothing, Turn> unsolved) {
        Abilities body = new Abilities(
                Tokens.groupsOf(model.task()).stream().map(Agents::toList).toList(),
                model.goals().unmetHidden(model.layout().initialState()));
        return new Message(Performative.INFORM, body, Ability.toStatements(Ability.of(model.graph())))
                .then(inbox -> search(
                        inbox,
                        rounds,
                        result -> result instanceof JointSearch.Result.Found found
                                ? seekPrivateGoals(found, solved)
                                : unsolved.apply((JointSearch.Result.Nothing) result)));
    }

    private Turn search(Inbox inbox, int rounds, Function<JointSearch.Result, Turn> afterwards) {
        List<Abilities> bodies = inbox.bodies(Abilities.class);
        groups = bodies.stream()
                .flatMap(body -> body.getGroups().stream())
                .map(Agents::of)
                .distinct()
                .toList();
        for (int peer : model.task().roster().peers().toList()) {
            peers.addAll(Ability.fromStatements(inbox.statements(peer)));
            hiddenGoals += bodies.get(peer).getHiddenGoals();
        }
        var brief =
                new JointSearch.Brief(model.layout().initialState(), hiddenGoals, heuristic(List.of()), false, rounds);
        return new JointSearch(model, groups, brief, progress, afterwards).begin();
    }

    private Turn seekPrivateGoals(JointSearch.Result.Found found, Function<Solution, Turn> afterwards) {
        Solution first = new Solution(new Path(model.layout(), found.path()), found.regret());
        Path empty = new Path(model.layout(), List.of());
        return improve(first, first.path(), 0, extended -> improve(extended, empty, hiddenGoals, afterwards));
    }

    private static Turn explain(JointSearch.Result.Nothing nothing) {
        return nothing.proven()
                ? Turn.unsolvable("the agents searched every state that they can reach, and none meets the goal")
                : Turn.gaveUp(
                        "the agents found no plan, but could not follow every step: some conditional effects or retractions"
                                + " depend on values that are not shared with all who have the variable; share them in :shared-data");
    }

    private Turn improve(Solution best, Path start, int hiddenGoalsAtStart, Function<Solution, Turn> afterwards) {
        if (best.regret() == 0) {
            return afterwards.apply(best);
        }
        RelaxedPlanHeuristic heuristic = heuristic(model.graph().reachablePrivateGoals());
        var brief = new JointSearch.Brief(
                start.finalState(), hiddenGoalsAtStart, heuristic, true, ROUNDS_FOR_PRIVATE_GOALS);
        Function<JointSearch.Result, Turn> compare = result -> afterwards.apply(
                result instanceof JointSearch.Result.Found found && found.regret() < best.regret()
                        ? new Solution(start.followedBy(found.path()), found.regret())
                        : best);
        return new JointSearch(model, groups, brief, progress, compare).begin();
    }

    private Turn finish(Solution solution) {
        return new Pruning(model, solution.path(), path -> Lifting.lift(model, path)).begin();
    }

    private RelaxedPlanHeuristic heuristic(List<Goal> privateGoals) {
        return new RelaxedPlanHeuristic(model.graph(), model.layout(), peers, privateGoals);
    }

    private record Solution(Path path, int regret) {}
}
