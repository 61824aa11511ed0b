package dev.baton.agent.forward;

import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Message;
import dev.baton.agent.protocol.Progress;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.task.Agents;
import dev.baton.agent.task.Goal;
import dev.baton.schema.Abilities;
import dev.baton.schema.Outset;
import dev.baton.schema.Performative;
import java.util.List;
import java.util.function.Function;

/**
 * What the searches of one task have in common, once the agents have told each other what they can do.
 *
 * @param groups the sets of agents that have {@link Tokens}
 * @param global leads to the global goal
 * @param ambitious leads to this agent's private goals too
 */
record Searches(Model model, List<Agents> groups, Relaxation global, Relaxation ambitious, Progress progress) {
    static Turn prepare(Model model, Progress progress, Function<Searches, Turn> afterwards) {
        Abilities body = new Abilities(
                Tokens.groupsOf(model.task()).stream().map(Agents::toList).toList());
        return new Message(Performative.INFORM, body, Ability.toStatements(Ability.of(model.graph()))).then(inbox -> {
            List<Ability> peers = abilitiesIn(inbox, model);
            List<Goal> privateGoals = model.graph().reachablePrivateGoals();
            Relaxation global = new Relaxation(model, peers, List.of());
            Relaxation ambitious = privateGoals.isEmpty() ? global : new Relaxation(model, peers, privateGoals);
            return afterwards.apply(new Searches(model, groupsIn(inbox), global, ambitious, progress));
        });
    }

    /** Sets a search up, for which the agents say where each of them stands at its start. */
    Turn open(Brief brief, Function<JointSearch, Turn> afterwards) {
        Outset outset = new Outset(
                model.goals().unmetHidden(brief.kept().finalState()),
                brief.kept().ownWeight(brief.tactics().weights()),
                brief.bound().map(Brief.Bound::replaced).orElse(0));
        return new Message(Performative.INFORM, outset)
                .then(inbox -> afterwards.apply(new JointSearch(this, brief, inbox.bodies(Outset.class))));
    }

    /** Runs a search for at most so many rounds. */
    Turn run(Brief brief, int rounds, Function<Finding, Turn> afterwards) {
        return open(brief, search -> search.runFor(rounds, afterwards));
    }

    RelaxedPlanHeuristic heuristic(Brief brief) {
        return new RelaxedPlanHeuristic(
                model.layout(), brief.seeksPrivateGoals() ? ambitious : global, brief.tactics());
    }

    private static List<Ability> abilitiesIn(Inbox inbox, Model model) {
        return model.task().roster().peers().toList().stream()
                .flatMap(peer -> Ability.fromStatements(inbox.statements(peer)).stream())
                .toList();
    }

    private static List<Agents> groupsIn(Inbox inbox) {
        return inbox.bodies(Abilities.class).stream()
                .flatMap(body -> body.getGroups().stream())
                .map(Agents::of)
                .distinct()
                .toList();
    }
}
