package dev.baton.agent.refine;

import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Message;
import dev.baton.agent.protocol.Statement;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Ints;
import dev.baton.agent.task.Vocabulary;
import dev.baton.schema.Opening;
import dev.baton.schema.Performative;
import dev.baton.schema.Relation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The plan that refinement starts from, whose open goals are the global goal.
 *
 * @param reported what the agents estimate for the goals that each has alone
 * @param cutOff whether a goal could also be met by a value that is hidden from this agent, which refinement never tries
 */
record EmptyPlan(PartialPlan plan, int reported, boolean cutOff) {
    /** Tells the peers which goals this agent can see being met. */
    static Message announce(Planner planner) {
        List<OpenGoal> goals = ownGoals(planner);
        int[] fluents = goals.stream()
                .filter(goal -> !goal.isChoice())
                .mapToInt(OpenGoal::fluent)
                .toArray();
        List<OpenGoal> alone = goals.stream()
                .filter(goal -> goal.isChoice()
                        || planner.task().visibility().audienceOf(goal.fluent()).isEmpty())
                .toList();
        Utility.Estimate all = planner.utility().estimate(PartialPlan.empty(goals));
        Opening body = new Opening(
                all.common() + all.hidden(),
                planner.utility().estimate(PartialPlan.empty(alone)).unseen());
        int[] settled = planner.task().goals().stream()
                .filter(goal -> goal.isLiteral() && goal.isMet(fluent -> false))
                .mapToInt(Goal::literal)
                .toArray();
        List<Statement> statements = new ArrayList<>(
                List.of(new Statement(Relation.GOAL, fluents), new Statement(Relation.INITIAL, settled)));
        statements.addAll(
                TransitionFormat.write(planner.task(), planner.transitions().shareable()));
        return new Message(Performative.INFORM, body, statements);
    }

    static EmptyPlan of(Planner planner, Inbox announcements) {
        Vocabulary vocabulary = planner.vocabulary();
        for (int peer : planner.task().roster().peers().toList()) {
            TransitionFormat.read(vocabulary, announcements.statements(peer)).forEach(planner.transitions()::add);
        }
        Set<OpenGoal> goals = new LinkedHashSet<>(ownGoals(planner));
        int[] open = fromPeers(planner, announcements, Relation.GOAL);
        int[] heard = Ints.union(open, fromPeers(planner, announcements, Relation.INITIAL));
        for (int fluent : open) {
            if (!vocabulary.isMarker(fluent) && !goals.contains(new OpenGoal(PartialPlan.GOAL, fluent, true))) {
                goals.add(new OpenGoal(PartialPlan.GOAL, fluent, false));
            }
        }
        boolean cutOff = false;
        for (Goal goal : planner.task().goals()) {
            cutOff |= goal.options().stream().anyMatch(option -> Ints.any(option, vocabulary::isMarker));
            if (visibleOptions(planner, goal).isEmpty() && !goal.isMet(fluent -> Ints.contains(heard, fluent))) {
                goals.add(new OpenGoal(PartialPlan.GOAL, goal.literal(), true));
            }
        }
        List<OpenGoal> shared = goals.stream()
                .filter(goal -> !goal.isChoice()
                        && !planner.task()
                                .visibility()
                                .audienceOf(goal.fluent())
                                .isEmpty())
                .toList();
        int reported = planner.utility().estimate(PartialPlan.empty(shared)).hidden()
                + announcements.bodies(Opening.class).stream()
                        .mapToInt(Opening::getHiddenEstimate)
                        .sum();
        return new EmptyPlan(PartialPlan.empty(List.copyOf(goals)), reported, cutOff);
    }

    Score utility(Planner planner) {
        return planner.utility().of(plan, planner.utility().estimate(plan), reported);
    }

    private static int[] fromPeers(Planner planner, Inbox inbox, Relation relation) {
        return planner.task().roster().peers().toList().stream()
                .map(peer -> inbox.fluents(peer, relation))
                .reduce(new int[0], Ints::union);
    }

    /** A goal that only a peer can see being met is left to that peer. */
    private static List<OpenGoal> ownGoals(Planner planner) {
        List<OpenGoal> open = new ArrayList<>();
        List<Goal> goals = planner.task().goals();
        for (int index = 0; index < goals.size(); index++) {
            List<int[]> options = visibleOptions(planner, goals.get(index));
            if (options.size() > 1) {
                open.add(OpenGoal.choice(index));
            } else if (options.size() == 1) {
                for (int fluent : options.get(0)) {
                    open.add(new OpenGoal(PartialPlan.GOAL, fluent, true));
                }
            }
        }
        return open.stream().distinct().toList();
    }

    /** None for an exclusion that follows from a peer's hidden goal, since any step for that goal would threaten it. */
    private static List<int[]> visibleOptions(Planner planner, Goal goal) {
        if (goal.isLiteral()
                && planner.vocabulary().isExclusion(goal.literal())
                && goal.isMet(planner.vocabulary()::isMarker)) {
            return List.of();
        }
        return goal.options().stream()
                .filter(option -> Ints.all(
                        option,
                        fluent -> !planner.vocabulary().isMarker(fluent)
                                && planner.graph().levelOf(fluent) != DisRpg.UNREACHED))
                .toList();
    }
}
