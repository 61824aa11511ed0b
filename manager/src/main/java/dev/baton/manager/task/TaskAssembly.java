package dev.baton.manager.task;

import dev.baton.agent.language.Dialect;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.reader.ParsedRole;
import dev.baton.agent.language.reader.RoleReader;
import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.ParsedFile;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.language.syntax.Word;
import dev.baton.manager.task.split.RoleWriter;
import dev.baton.manager.task.split.Splitter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Makes one task of its agents' parsed files. */
record TaskAssembly(Scenario scenario, Limits limits, List<String> residents, Diagnostics diagnostics) {
    LoadedTask assemble(List<ParsedAgent> found) {
        List<ParsedAgent> candidates = found.stream()
                .filter(candidate -> !isResident(candidate.name()))
                .toList();
        checkRoster(candidates.stream().map(ParsedAgent::name).toList());
        for (ParsedAgent candidate : candidates) {
            diagnostics.attempt(() -> RoleReader.requireDomainThenProblem(candidate.domain(), candidate.problem()));
        }
        diagnostics.stopOnErrors();
        if (residents.isEmpty()
                && candidates.size() == 1
                && candidates.get(0).evidence().isUnfactoredAlone()) {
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

    private LoadedTask perAgent(List<ParsedAgent> candidates) {
        boolean openWorld = CrossChecks.isOpenWorld(candidates);
        List<AgentFiles> agents = new ArrayList<>();
        List<ParsedRole> readings = new ArrayList<>();
        for (ParsedAgent candidate : candidates) {
            diagnostics.attempt(() -> {
                ParsedRole reading = read(candidate, candidate.evidence().dialect());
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
        }
        CrossChecks.checkDelegatedGoals(readings.stream().map(ParsedRole::goals).toList(), residents, diagnostics);
        CrossChecks.checkAudiences(candidates, residents, diagnostics);
        boolean mixesSecrets =
                !openWorld && readings.size() > 1 && SecretGoals.check(readings, residents.isEmpty(), diagnostics);
        if (!openWorld
                && readings.size() > 1
                && !readings.stream().map(ParsedRole::role).allMatch(Role::isClassical)) {
            ForeignSecrets.check(readings, residents.isEmpty(), diagnostics);
        }
        ConditionChecks.checkLookups(readings, openWorld, diagnostics);
        CrossChecks.checkCommonSymbols(agents, openWorld, diagnostics);
        CrossChecks.checkDerived(candidates, agents, openWorld, diagnostics);
        CrossChecks.checkFactors(readings, openWorld, diagnostics);
        return finish(agents, openWorld, agents.stream().map(AgentFiles::role).toList(), mixesSecrets);
    }

    private LoadedTask unfactored(ParsedAgent task) {
        ParsedRole whole = read(task, Dialect.UNFACTORED);
        CrossChecks.requireGoal(List.of(task));
        Splitter splitter = new Splitter(task.domain(), task.problem(), whole, diagnostics);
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

    private static String partName(ParsedFile original, Role part) {
        return original.file().name() + " (as split for " + part.agent() + ")";
    }

    private ParsedRole read(ParsedAgent candidate, Dialect dialect) {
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
