package dev.baton.agent.graph;

import dev.baton.agent.language.Conjunct;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.sharing.PrivateNames;
import dev.baton.agent.sharing.Roster;
import dev.baton.agent.sharing.SharedPatterns;
import dev.baton.agent.sharing.Sharing;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Cancellation;
import dev.baton.agent.task.Grounder;
import dev.baton.agent.task.Notation;
import dev.baton.agent.task.Task;
import java.util.List;

/** The initial information exchange (Section 8), which is all that one agent does before search. */
public final class InitialExchange {
    private final Role role;
    private final List<String> names;
    private final boolean openWorld;
    private final boolean withResidents;
    private final Limits limits;
    private final Cancellation cancellation;
    private final Visibility visibility;
    private final Achievers achievers = new Achievers();

    /** {@code names} is the roster as it was written, and {@code self} the role's place in it. */
    public InitialExchange(
            Role role,
            List<String> names,
            int self,
            boolean openWorld,
            boolean withResidents,
            Limits limits,
            Cancellation cancellation) {
        this.role = role;
        this.names = names;
        this.openWorld = openWorld;
        this.withResidents = withResidents;
        this.limits = limits;
        this.cancellation = cancellation;
        Roster roster = new Roster(names, self);
        Sharing sharing = openWorld ? new SharedPatterns(role, roster) : new PrivateNames(role, roster);
        this.visibility = new Visibility(roster, new Vocabulary(), sharing);
    }

    /** What the privacy gate goes by. */
    public Visibility visibility() {
        return visibility;
    }

    public Turn<ExchangeResult> run() {
        return link().then(this::ground).then(task -> buildGraph(new OwnGoals(task, Conjunct.of(role))));
    }

    private Turn<ExchangeResult> buildGraph(OwnGoals goals) {
        return new GoalExchange(goals, role.agent(), withResidents)
                .run()
                .then(agreed -> new DisRpgExchange(agreed, achievers).run(claims -> buildGraph(goals.without(claims))));
    }

    /** MA-PDDL needs no linking: there all agents mean the same by a name that is not private. */
    private Turn<Visibility> link() {
        return visibility.sharing() instanceof SharedPatterns patterns
                ? new LinkExchange(patterns, visibility).run()
                : Turn.done(visibility);
    }

    private Turn<Task> ground(Visibility linked) {
        Grounder grounder = new Grounder(role, openWorld, linked, limits, cancellation);
        return new GroundingExchange(grounder, linked, new Notation(role, linked), names, achievers).run();
    }
}
