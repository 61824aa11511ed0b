package dev.baton.agent.privacy;

import dev.baton.agent.diagnosis.AgentView;
import dev.baton.agent.graph.InitialExchange;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.protocol.AgentProgress;
import dev.baton.agent.protocol.Conclusion;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.task.Cancellation;
import dev.baton.schema.Outcome;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The dis-RPG of a whole task, built on the calling thread by someone who holds all its files. Durative actions are
 * split, so what it lacks is in no plan.
 *
 * @param views in roster order
 * @param goalsReached whether each agent's graph has all its goals
 * @param unsolvable whether the graphs prove that there is no plan
 */
public record DryRun(List<AgentView> views, boolean goalsReached, boolean unsolvable) {
    /** Throws the language's {@code InputException} where an agent would refuse its task. */
    public static DryRun of(List<Role> roles, boolean openWorld, Limits limits, Cancellation cancellation) {
        List<String> names = roles.stream().map(Role::agent).toList();
        SortedMap<Integer, AgentView> views = new TreeMap<>();
        LocalAgents agents = new LocalAgents(cancellation);
        for (Role role : roles) {
            int place = names.indexOf(role.agent());
            InitialExchange exchange = new InitialExchange(
                    role, names, place, openWorld, /* withResidents= */ false, limits, cancellation);
            agents.add(
                    exchange.visibility(),
                    new AgentProgress(),
                    exchange.run()
                            .then(result -> result.canSplitMore() ? exchange.splitAll(result) : Turn.done(result))
                            .map(result -> {
                                views.put(place, new AgentView(role, result));
                                return result.qualify(new Conclusion(
                                        result.goalsReached() ? Outcome.SOLVED : Outcome.UNSOLVABLE, "", null));
                            }));
        }
        Outcome outcome = agents.run();
        return new DryRun(List.copyOf(views.values()), outcome == Outcome.SOLVED, outcome == Outcome.UNSOLVABLE);
    }
}
