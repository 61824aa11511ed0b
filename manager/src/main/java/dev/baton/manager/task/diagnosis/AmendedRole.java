package dev.baton.manager.task.diagnosis;

import dev.baton.agent.language.Role;
import dev.baton.agent.language.SharingRule;
import dev.baton.agent.language.reader.DialectEvidence;
import dev.baton.agent.language.reader.RoleReader;
import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.Group;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.ParsedFile;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.manager.task.AgentFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** An agent's files, read as they would be if their owner added to {@code :shared-data}. */
final class AmendedRole {
    private final AgentFiles files;
    private final ParsedFile domain;
    private final ParsedFile problem;
    private final Map<String, SharingRule> widestRules = new HashMap<>();

    AmendedRole(AgentFiles files) {
        this.files = files;
        this.domain = parse(files.domain());
        this.problem = parse(files.problem());
        List<String> everything = files.role().symbols().values().stream()
                .map(SharingProposal::everything)
                .toList();
        adding(everything).sharing().forEach(rule -> widestRules.putIfAbsent(rule.symbol(), rule));
    }

    AgentFiles files() {
        return files;
    }

    String name() {
        return files.name();
    }

    /** The rule that covers every object that the symbol is declared to take. */
    SharingRule widestRule(String symbol) {
        return Objects.requireNonNull(widestRules.get(symbol));
    }

    /** The role with these entries ahead of its own. They go through the reader, as the user's would. */
    Role adding(List<String> entries) {
        if (entries.isEmpty()) {
            return files.role();
        }
        String text = "(define (problem more) (:shared-data " + String.join(" ", entries) + "))";
        List<Group> sections =
                new ArrayList<>(parse(new SourceFile("more", text)).sections());
        sections.addAll(problem.sections());
        ParsedFile amended = new ParsedFile(/* isDomain= */ false, problem.name(), sections);
        return RoleReader.read(
                        name(),
                        domain,
                        amended,
                        new DialectEvidence(domain, amended).dialect(),
                        Limits.NONE,
                        new Diagnostics())
                .role();
    }

    private static ParsedFile parse(SourceFile file) {
        return ParsedFile.parse(file, Limits.NONE, new Diagnostics());
    }
}
