package dev.baton.agent.graph;

import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.task.Cancellation;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Grounder;
import dev.baton.agent.task.Notation;
import dev.baton.agent.task.PrivateNames;
import dev.baton.agent.task.Roster;
import dev.baton.agent.task.SharedPatterns;
import dev.baton.agent.task.Sharing;
import dev.baton.agent.task.Task;
import dev.baton.agent.task.Visibility;
import dev.baton.agent.task.Vocabulary;
import java.util.List;
import java.util.function.BiFunction;

/** All that one agent does before search: link, ground, settle the goals, and build the dis-RPG. */
public final class Groundwork {
    private final Role role;
    private final List<String> names;
    private final boolean openWorld;
    private final Limits limits;
    private final Cancellation cancellation;
    private final Visibility visibility;

    /** {@code names} is the roster as it was written, and {@code self} the role's place in it. */
    public Groundwork(
            Role role, List<String> names, int self, boolean openWorld, Limits limits, Cancellation cancellation) {
        this.role = role;
        this.names = names;
        this.openWorld = openWorld;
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

    public Turn begin(BiFunction<DisRpg, LevelExchange.Outlook, Turn> afterwards) {
        return visibility.sharing() instanceof SharedPatterns patterns
                ? new LinkExchange(patterns, visibility.roster(), () -> ground(afterwards)).begin()
                : ground(afterwards);
    }

    private Turn ground(BiFunction<DisRpg, LevelExchange.Outlook, Turn> afterwards) {
        Grounder grounder = new Grounder(role, openWorld, visibility, limits, cancellation);
        Notation notation = new Notation(role, visibility.vocabulary());
        return new GroundingExchange(
                        grounder, visibility, notation, names, (task, achievers) -> build(task, achievers, afterwards))
                .begin();
    }

    private Turn build(Task ground, Achievers achievers, BiFunction<DisRpg, LevelExchange.Outlook, Turn> afterwards) {
        return new GoalExchange(ground, agreed -> {
                    Turn turn = new LevelExchange(agreed.task(), agreed.weights(), achievers, afterwards).expand();
                    return agreed.veiled() ? turn.doubtingProof(veiledGoal(agreed.task())) : turn;
                })
                .begin();
    }

    /** Empty if the goal is a peer's. */
    private String veiledGoal(Task task) {
        return task.goals().stream()
                .filter(Goal::veiled)
                .findFirst()
                .map(goal -> "the agents found no plan, but " + role.agent()
                        + " is not told all the values on which its goal " + goal.text()
                        + " depends; share them in :shared-data")
                .orElse("");
    }
}
