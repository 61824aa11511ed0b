package dev.baton.manager.console;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.manager.solve.PreparedTask;
import dev.baton.manager.task.AgentFiles;
import dev.baton.manager.task.Pairing;
import dev.baton.manager.task.check.Disclosure;
import dev.baton.manager.text.Words;
import dev.baton.schema.Assignment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What Baton makes of a draft, before any of it goes to an agent.
 *
 * @param pairing whose the files are taken to be, also where there are errors
 * @param task null unless it can be submitted
 */
record DraftCheck(
        List<SourceMessage> findings,
        List<Draft.Agent> pairing,
        @Nullable Task task) {
    /** The options are those that would be used, and {@code agents} are those that have files here. */
    record Task(
            String description,
            List<String> roster,
            List<Agent> agents,
            String strategy,
            long seed,
            @Nullable Long timeoutMillis) {}

    record Agent(
            String name, int actions, List<Share> shares, List<String> secretSymbols, List<String> secretObjects) {}

    record Share(List<String> with, List<String> facts) {}

    static DraftCheck of(Draft draft, DraftFolder folder) {
        List<Draft.Agent> agents = List.of();
        try {
            Pairing pairing = folder.pairing();
            agents = pairing.agents().stream()
                    .map(agent -> new Draft.Agent(
                            agent.name(),
                            agent.domain().toString(),
                            agent.problem().toString()))
                    .toList();
            if (!pairing.doubts().isEmpty()) {
                return new DraftCheck(findings("doubt", pairing.doubts()), agents, null);
            }
            PreparedTask prepared = PreparedTask.of(draft.request(folder::load));
            return new DraftCheck(findings("warning", prepared.warnings()), agents, task(prepared));
        } catch (InputException e) {
            return new DraftCheck(findings("error", e.errors()), agents, null);
        }
    }

    private static List<SourceMessage> findings(String severity, List<String> printed) {
        return printed.stream().map(text -> SourceMessage.of(severity, text)).toList();
    }

    private static Task task(PreparedTask prepared) {
        Assignment options = prepared.submission().getAssignments().get(0);
        return new Task(
                prepared.task().description(),
                prepared.roster(),
                prepared.task().agents().stream()
                        .map(agent -> agent(agent, prepared))
                        .toList(),
                Words.name(options.getStrategy()),
                options.getSeed(),
                prepared.submission().getTimeoutMillis());
    }

    private static Agent agent(AgentFiles files, PreparedTask prepared) {
        Disclosure told = Disclosure.of(files.role(), prepared.roster(), prepared.task());
        return new Agent(
                files.name(),
                files.role().actions().size(),
                told.shared().entrySet().stream()
                        .map(share -> new Share(share.getKey(), share.getValue()))
                        .toList(),
                told.secretSymbols(),
                told.secretObjects());
    }
}
