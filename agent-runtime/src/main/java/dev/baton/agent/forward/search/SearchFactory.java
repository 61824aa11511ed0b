package dev.baton.agent.forward.search;

import dev.baton.agent.forward.heuristic.Projection;
import dev.baton.agent.forward.heuristic.Relaxation;
import dev.baton.agent.forward.heuristic.RelaxedPlanHeuristic;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.Tokens;
import dev.baton.agent.message.ProjectedAction;
import dev.baton.agent.message.ProjectionMessage;
import dev.baton.agent.message.SearchStartMessage;
import dev.baton.agent.protocol.AgentProgress;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.sharing.Agents;
import dev.baton.agent.task.Goal;
import dev.baton.schema.Trait;
import java.util.List;

/**
 * Opens the searches of one task, once the agents have told each other what they can do.
 *
 * @param groups the sets of agents that have {@link Tokens}
 * @param peers their projected actions, where a search may seek only some of the wishes
 * @param global leads to the global goal
 * @param withPrivateGoals leads to all this agent's wishes too
 */
public record SearchFactory(
        StateModel model,
        List<Agents> groups,
        List<ProjectedAction> peers,
        Relaxation global,
        Relaxation withPrivateGoals,
        AgentProgress progress) {

    public static Turn<SearchFactory> prepare(StateModel model, AgentProgress progress) {
        List<List<Integer>> ownGroups =
                Tokens.groupsOf(model.task()).stream().map(Agents::toList).toList();
        return Turn.exchange(new ProjectionMessage(Projection.of(model.graph()), ownGroups))
                .map(inbox -> {
                    List<ProjectedAction> peers = model.task().roster().peers().toList().stream()
                            .flatMap(peer -> inbox.from(peer).actions().stream())
                            .toList();
                    List<Agents> groups = inbox.stream()
                            .flatMap(message -> message.groups().stream())
                            .map(Agents::of)
                            .distinct()
                            .toList();
                    List<Goal> privateGoals = model.goals().wishes();
                    Relaxation global = new Relaxation(model, peers, List.of());
                    Relaxation all = privateGoals.isEmpty() ? global : new Relaxation(model, peers, privateGoals);
                    return new SearchFactory(
                            model,
                            groups,
                            model.measures().has(Trait.PREFERENCES) ? peers : List.of(),
                            global,
                            all,
                            progress);
                });
    }

    /** Sets a search up, for which the agents say where each of them stands at its start. */
    public Turn<JointSearch> open(SearchTask task) {
        SearchStartMessage start = new SearchStartMessage(
                model.goals().unmetHidden(task.kept().path().finalState()),
                task.kept().path().ownWeight(task.settings().weights()),
                task.bound().map(SearchTask.Bound::replaced).orElse(0));
        return Turn.exchange(start).map(inbox -> new JointSearch(this, task, inbox));
    }

    /** Runs a search for at most so many rounds. */
    public Turn<SearchResult> run(SearchTask task, int rounds) {
        return open(task).then(search -> search.runFor(rounds));
    }

    public RelaxedPlanHeuristic heuristic(SearchTask task) {
        List<Goal> sought = task.soughtWishes();
        Relaxation relaxation = sought.isEmpty()
                ? global
                : sought.equals(model.goals().wishes()) ? withPrivateGoals : new Relaxation(model, peers, sought);
        return new RelaxedPlanHeuristic(model.layout(), relaxation, task.settings());
    }
}
