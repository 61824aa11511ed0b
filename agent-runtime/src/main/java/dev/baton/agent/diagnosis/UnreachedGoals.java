package dev.baton.agent.diagnosis;

import dev.baton.agent.task.Goal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Names the goals that are missing from the dis-RPG, and the nearest missing precondition of the first, or else those that come too late. */
public final class UnreachedGoals {
    private static final int FURTHER_GOALS_SHOWN = 3;

    /** Sharing whose lack is known to keep the goals out of reach. */
    public interface Withholding {
        boolean withholds(String owner, String symbol, String receiver);
    }

    private UnreachedGoals() {}

    /** A few lines that follow a colon and quote nothing but these views. Empty if they reach all their goals. */
    public static String explain(List<AgentView> views, Optional<Withholding> withholding) {
        Map<String, List<AgentView>> missedBy = new LinkedHashMap<>();
        for (AgentView view : views) {
            view.graph().unreachedGoals().stream()
                    .map(Goal::text)
                    .distinct()
                    .forEach(goal -> missedBy.computeIfAbsent(goal, unused -> new ArrayList<>())
                            .add(view));
        }
        if (missedBy.isEmpty()) {
            return new Lateness(views).explain();
        }
        List<AgentView> agents = missedBy.values().iterator().next();
        AgentView agent = agents.get(0);
        Goal goal = agent.graph().unreachedGoals().get(0);
        if (goal.options().isEmpty() && agent.graph().task().measures().duties().contains(goal)) {
            return "the constraint " + goal.text() + " is broken from the start."
                    + further(missedBy.keySet().stream().skip(1).toList());
        }
        StringBuilder text = new StringBuilder("the goal " + goal.text() + " is out of reach" + forWhom(agents)
                + ", even if no action undid anything.");
        agent.formulaOf(goal)
                .map(formula -> new Regression(views, withholding).explain(agent, formula))
                .orElse(List.of())
                .forEach(line -> text.append("\n  ").append(line));
        return text + further(missedBy.keySet().stream().skip(1).toList());
    }

    private static String forWhom(List<AgentView> agents) {
        return agents.size() == agents.get(0).graph().task().roster().size()
                ? ""
                : " for "
                        + String.join(", ", agents.stream().map(AgentView::name).toList());
    }

    private static String further(List<String> goals) {
        if (goals.isEmpty()) {
            return "";
        }
        int shown = Math.min(FURTHER_GOALS_SHOWN, goals.size());
        return "\nAlso out of reach: " + String.join(", ", goals.subList(0, shown))
                + (shown < goals.size() ? " and " + (goals.size() - shown) + " more." : ".");
    }
}
