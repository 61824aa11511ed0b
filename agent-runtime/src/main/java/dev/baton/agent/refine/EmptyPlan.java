package dev.baton.agent.refine;

import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.message.EmptyPlanMessage;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.refine.partial.OpenGoal;
import dev.baton.agent.refine.partial.PartialPlan;
import dev.baton.agent.refine.utility.Score;
import dev.baton.agent.refine.utility.Utility;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Task;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The plan that refinement starts from, &Pi;<sub>0</sub> in Algorithm 3, whose open goals are the global goal.
 *
 * @param reported what the agents estimate for the goals that each has alone
 * @param cutOff whether a goal could also be met by a value that is hidden from this agent, which refinement never tries
 */
record EmptyPlan(PartialPlan plan, int reported, boolean cutOff) {
    /** Each agent tells its peers which goals it can see being met, and how it can change shared variables. */
    static Turn<EmptyPlan> agreeOn(RefineContext context) {
        return Turn.exchange(announce(context)).map(inbox -> of(context, inbox));
    }

    private static boolean isToldToNobody(OpenGoal goal, Task task) {
        return goal.isChoice() || task.visibility().audienceOf(goal.fluent()).isEmpty();
    }

    private static EmptyPlanMessage announce(RefineContext context) {
        List<OpenGoal> goals = ownGoals(context);
        int[] fluents = goals.stream()
                .filter(goal -> !goal.isChoice())
                .mapToInt(OpenGoal::fluent)
                .toArray();
        List<OpenGoal> alone = goals.stream()
                .filter(goal -> isToldToNobody(goal, context.task()))
                .toList();
        Utility.Estimate all = context.utility().estimate(PartialPlan.empty(goals));
        int unseen = context.utility().estimate(PartialPlan.empty(alone)).unseen();
        int[] settled = context.task().goals().stream()
                .filter(goal -> goal.isLiteral() && goal.isMet(fluent -> false))
                .mapToInt(Goal::literal)
                .toArray();
        return new EmptyPlanMessage(
                fluents, settled, context.transitions().shareable(), all.common() + all.hidden(), unseen);
    }

    private static EmptyPlan of(RefineContext context, Inbox<EmptyPlanMessage> announcements) {
        Vocabulary vocabulary = context.vocabulary();
        int[] open = {};
        int[] settled = {};
        for (int peer : context.task().roster().peers().toList()) {
            announcements.from(peer).changes().forEach(context.transitions()::hear);
            open = Ints.union(open, announcements.from(peer).open());
            settled = Ints.union(settled, announcements.from(peer).settled());
        }
        int[] heard = Ints.union(open, settled);
        Set<OpenGoal> goals = new LinkedHashSet<>(ownGoals(context));
        for (int fluent : open) {
            if (!vocabulary.isMarker(fluent) && !goals.contains(new OpenGoal(PartialPlan.GOAL, fluent, true))) {
                goals.add(new OpenGoal(PartialPlan.GOAL, fluent, false));
            }
        }
        boolean cutOff = false;
        for (Goal goal : context.task().goals()) {
            cutOff |= goal.options().stream().anyMatch(option -> Ints.any(option, vocabulary::isMarker));
            if (visibleOptions(context, goal).isEmpty() && !goal.isMet(fluent -> Ints.contains(heard, fluent))) {
                goals.add(new OpenGoal(PartialPlan.GOAL, goal.literal(), true));
            }
        }
        List<OpenGoal> shared = goals.stream()
                .filter(goal -> !isToldToNobody(goal, context.task()))
                .toList();
        int reported = context.utility().estimate(PartialPlan.empty(shared)).hidden()
                + announcements.stream()
                        .mapToInt(EmptyPlanMessage::hiddenEstimate)
                        .sum();
        return new EmptyPlan(PartialPlan.empty(List.copyOf(goals)), reported, cutOff);
    }

    Score utility(RefineContext context) {
        return context.utility().of(plan, context.utility().estimate(plan), reported);
    }

    /** A goal that only a peer can see being met is left to that peer. */
    private static List<OpenGoal> ownGoals(RefineContext context) {
        List<OpenGoal> open = new ArrayList<>();
        List<Goal> goals = context.task().goals();
        for (int index = 0; index < goals.size(); index++) {
            List<int[]> options = visibleOptions(context, goals.get(index));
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
    private static List<int[]> visibleOptions(RefineContext context, Goal goal) {
        if (goal.isLiteral()
                && context.vocabulary().isExclusion(goal.literal())
                && goal.isMet(context.vocabulary()::isMarker)) {
            return List.of();
        }
        return goal.options().stream()
                .filter(option -> Ints.all(
                        option,
                        fluent -> !context.vocabulary().isMarker(fluent)
                                && context.graph().levelOf(fluent) != DisRpg.UNREACHED))
                .toList();
    }
}
