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
import dev.baton.schema.Trait;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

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
    private @Nullable Grounder grounder;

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

    /** A goal that is out of reach while durative actions are single steps may not be once they are split. */
    public Turn<ExchangeResult> run() {
        return link().then(this::ground)
                .then(this::buildGraph)
                .then(result -> !result.goalsReached() && result.canSplitMore() ? splitAll(result) : Turn.done(result));
    }

    /** Builds the graph again, with each durative action as a start and an end. */
    public Turn<ExchangeResult> splitAll(ExchangeResult earlier) {
        return buildGraph(Objects.requireNonNull(grounder)
                .finish(earlier.graph().task().measures().groundwork().withAllSplit()));
    }

    private Turn<ExchangeResult> buildGraph(Task task) {
        return buildGraph(new OwnGoals(NumberBounds.tighten(task, achievers), Conjunct.of(role)))
                .then(result -> result.goalsReached() && task.measures().has(Trait.DEADLINES)
                        ? new EarliestExchange(result).run()
                        : Turn.done(result));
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
        Grounder own = new Grounder(role, openWorld, linked, limits, cancellation);
        return new GroundingExchange(own, linked, new Notation(role, linked), names, achievers)
                .run(!role.isClassical())
                .then(extended -> {
                    grounder = extended ? own : null;
                    return extended ? new GivensExchange(role, own, linked, names).run() : Turn.done(own.finish());
                });
    }
}
