package dev.baton.manager.task.diagnosis;

import dev.baton.agent.diagnosis.AgentView;
import dev.baton.agent.diagnosis.DeadActions;
import dev.baton.agent.diagnosis.UnreachedGoals;
import dev.baton.agent.language.Action;
import dev.baton.agent.language.Dialect;
import dev.baton.agent.privacy.DryRun;
import dev.baton.manager.task.AgentFiles;
import dev.baton.manager.task.LoadedTask;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Explains a task from all its agents' dis-RPGs. */
public final class Diagnosis {
    private Diagnosis() {}

    /** A few lines that follow a colon. Empty if every goal is in the dis-RPG, or the task is too large to tell. */
    public static Optional<String> whyNoPlan(List<AgentFiles> agents, boolean openWorld) {
        DryRuns dryRuns = new DryRuns(openWorld, DryRuns.LONGEST);
        return dryRuns.run(agents.stream().map(AgentFiles::role).toList())
                .filter(DryRun::unsolvable)
                .map(run -> explain(run, agents, dryRuns));
    }

    /** What is amiss in a task that has no errors, each ready to print. */
    public static List<String> warnings(LoadedTask task) {
        DryRuns dryRuns = new DryRuns(task.openWorld(), DryRuns.LONGEST);
        DryRun run = dryRuns.run(task.agents().stream().map(AgentFiles::role).toList())
                .orElse(null);
        if (run == null) {
            return List.of("note: the task is too large to check for unreachable goals and actions that never apply");
        }
        List<String> warnings = new ArrayList<>();
        if (task.world().get(0).dialect() == Dialect.UNFACTORED) {
            warnings.addAll(deadActionsOfUnfactored(task, run));
        } else {
            warnings.addAll(deadActionsByDomain(task, run));
        }
        if (run.unsolvable()) {
            warnings.add("warning: the agents can find no plan: " + explain(run, task.agents(), dryRuns));
        }
        return warnings;
    }

    private static String explain(DryRun run, List<AgentFiles> agents, DryRuns dryRuns) {
        Optional<Remedy> remedy = dryRuns.isOpenWorld() ? new RemedySearch(agents, dryRuns).find() : Optional.empty();
        return UnreachedGoals.explain(run.views(), remedy.map(found -> found::tells))
                + remedy.map(found -> "\n" + found.text()).orElse("");
    }

    /** Agents of several kinds may have one domain, so an action is dead only if none of them can take it. */
    private static List<String> deadActionsByDomain(LoadedTask task, DryRun run) {
        Map<String, String> files = new LinkedHashMap<>();
        Map<String, List<AgentView>> users = new LinkedHashMap<>();
        for (int place = 0; place < task.agents().size(); place++) {
            AgentFiles agent = task.agents().get(place);
            String file = files.computeIfAbsent(
                    agent.domain().text(), unused -> agent.domain().name());
            users.computeIfAbsent(file, unused -> new ArrayList<>())
                    .add(run.views().get(place));
        }
        List<String> warnings = new ArrayList<>();
        users.forEach((file, views) ->
                DeadActions.among(views).forEach((action, why) -> warnings.add(file + ": " + warning(action, why))));
        return warnings;
    }

    private static List<String> deadActionsOfUnfactored(LoadedTask task, DryRun run) {
        Map<String, String> dead = new LinkedHashMap<>(DeadActions.among(run.views()));
        List<String> handedOut = task.agents().stream()
                .flatMap(agent -> agent.role().actions().stream())
                .map(Action::name)
                .toList();
        task.world().get(0).actions().stream()
                .map(Action::name)
                .filter(action -> !handedOut.contains(action))
                .forEach(action -> dead.put(action, "no agent has objects that fit its parameters"));
        return dead.entrySet().stream()
                .map(entry -> warning(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static String warning(String action, String why) {
        return "warning: the action `" + action + "` can never apply: " + why;
    }
}
