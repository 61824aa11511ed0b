package dev.baton.manager.input;

import dev.baton.agent.language.Definition;
import dev.baton.agent.language.Diagnostics;
import dev.baton.agent.language.Dialect;
import dev.baton.agent.language.InputException;
import dev.baton.agent.language.Limits;
import dev.baton.agent.language.Reading;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.RoleReader;
import dev.baton.agent.language.SourceFile;
import dev.baton.agent.language.Word;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Makes one task of its agents' parsed files. */
record Assembly(Scenario scenario, Limits limits, List<String> residents, Diagnostics diagnostics) {
    LoadedTask assemble(List<Candidate> found) {
        List<Candidate> candidates = found.stream()
                .filter(candidate -> !isResident(candidate.name()))
                .toList();
        checkRoster(candidates.stream().map(Candidate::name).toList());
        for (Candidate candidate : candidates) {
            diagnostics.attempt(() -> RoleReader.requireDomainThenProblem(candidate.domain(), candidate.problem()));
        }
        diagnostics.stopOnErrors();
        if (residents.isEmpty()
                && candidates.size() == 1
                && candidates.get(0).marks().isUnfactoredAlone()) {
            try {
                return unfactored(candidates.get(0));
            } catch (StackOverflowError tooDeep) {
                throw candidates
                        .get(0)
                        .domain()
                        .name()
                        .error("this task is nested too deeply to split; flatten its formulas");
            }
        }
        return perAgent(candidates.stream()
                .sorted(Comparator.comparing(candidate -> Word.fold(candidate.name())))
                .toList());
    }

    private LoadedTask perAgent(List<Candidate> candidates) {
        boolean openWorld = CrossChecks.isOpenWorld(candidates);
        List<AgentFiles> agents = new ArrayList<>();
        List<Reading> readings = new ArrayList<>();
        for (Candidate candidate : candidates) {
            diagnostics.attempt(() -> {
                Reading reading = read(candidate, candidate.marks().dialect());
                agents.add(new AgentFiles(
                        candidate.name(),
                        candidate.domain().file(),
                        candidate.problem().file(),
                        reading.role()));
                readings.add(reading);
            });
        }
        diagnostics.stopOnErrors();
        if (residents.isEmpty()) {
            CrossChecks.requireGoal(candidates);
            CrossChecks.checkDelegatedGoals(
                    readings.stream().map(Reading::goals).toList(), diagnostics);
        }
        CrossChecks.checkAudiences(candidates, residents, diagnostics);
        Judgeability.checkSecretGoals(readings, diagnostics);
        Judgeability.checkLookups(readings, openWorld, diagnostics);
        CrossChecks.checkCommonSymbols(agents, openWorld, diagnostics);
        return finish(agents, openWorld, agents.stream().map(AgentFiles::role).toList(), false);
    }

    private LoadedTask unfactored(Candidate task) {
        Reading whole = read(task, Dialect.UNFACTORED);
        CrossChecks.requireGoal(List.of(task));
        Splitter splitter = new Splitter(task.domain(), whole, diagnostics);
        checkRoster(splitter.agents());
        List<AgentFiles> agents = new ArrayList<>();
        for (Role part : splitter.split()) {
            RoleWriter writer = new RoleWriter(part, task.domain().name().spelling());
            SourceFile domain = new SourceFile(partName(task.domain(), part), writer.domain());
            SourceFile problem = new SourceFile(partName(task.problem(), part), writer.problem());
            agents.add(new AgentFiles(
                    part.agent(), domain, problem, RoleReader.read(part.agent(), domain, problem, limits)));
        }
        return finish(agents, false, List.of(whole.role()), splitter.hasLeftOut());
    }

    private static String partName(Definition original, Role part) {
        return original.file().name() + " (as split for " + part.agent() + ")";
    }

    private Reading read(Candidate candidate, Dialect dialect) {
        return RoleReader.read(candidate.name(), candidate.domain(), candidate.problem(), dialect, limits, diagnostics);
    }

    private LoadedTask finish(List<AgentFiles> agents, boolean openWorld, List<Role> world, boolean narrowed) {
        diagnostics.stopOnErrors();
        return new LoadedTask(
                List.copyOf(agents),
                openWorld,
                world,
                narrowed,
                diagnostics.warnings(),
                scenario.description(),
                scenario.options());
    }

    private boolean isResident(String name) {
        return residents.stream().map(Word::fold).anyMatch(Word.fold(name)::equals);
    }

    static void requireFewEnough(long agents, Limits limits) {
        if (agents > limits.agents()) {
            throw new InputException("error: the task has " + agents + " agents, more than the limit of "
                    + limits.agents() + "; raise it with --max-agents");
        }
    }

    private void checkRoster(List<String> withFiles) {
        List<String> names =
                Stream.concat(withFiles.stream(), residents.stream()).toList();
        if (names.isEmpty()) {
            throw new InputException("error: the task has no agents");
        }
        requireFewEnough(names.size(), limits);
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            TaskLoader.requireAgentName(name);
            if (!seen.add(Word.fold(name))) {
                throw new InputException("error: two agents are called `" + name + "`; give each a name of its own");
            }
        }
    }
}
