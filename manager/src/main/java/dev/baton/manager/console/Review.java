package dev.baton.manager.console;

import dev.baton.agent.language.InputException;
import dev.baton.manager.input.AgentFiles;
import dev.baton.manager.input.Pairing;
import dev.baton.manager.solve.Handover;
import dev.baton.manager.validation.Disclosure;
import dev.baton.schema.Assignment;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What Baton makes of a draft, before any of it goes to an agent.
 *
 * @param pairing whose the files are taken to be, also where there are errors
 * @param task null unless it can be submitted
 */
record Review(
        List<Finding> findings,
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

    static Review of(Draft draft, DraftFolder folder) {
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
                return new Review(findings("doubt", pairing.doubts()), agents, null);
            }
            Handover handover = Handover.of(draft.request(folder::load));
            return new Review(findings("warning", handover.warnings()), agents, task(handover));
        } catch (InputException e) {
            return new Review(findings("error", e.errors()), agents, null);
        }
    }

    private static List<Finding> findings(String severity, List<String> printed) {
        return printed.stream().map(text -> Finding.of(severity, text)).toList();
    }

    private static Task task(Handover handover) {
        Assignment options = handover.submission().getAssignments().get(0);
        return new Task(
                handover.task().description(),
                handover.roster(),
                handover.task().agents().stream()
                        .map(agent -> agent(agent, handover))
                        .toList(),
                options.getStrategy().name().toLowerCase(Locale.ROOT),
                options.getSeed(),
                handover.submission().getTimeoutMillis());
    }

    private static Agent agent(AgentFiles files, Handover handover) {
        Disclosure told =
                Disclosure.of(files.role(), handover.roster(), handover.task().openWorld());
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
