package dev.baton.manager.task;

import dev.baton.agent.language.Role;
import dev.baton.agent.language.reader.RoleReader;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.schema.Assignment;
import dev.baton.schema.RoleFile;

/**
 * Exactly the text that one agent may be sent.
 *
 * @param role what that text says
 */
public record AgentFiles(String name, SourceFile domain, SourceFile problem, Role role) {
    /** Reads the files that an assignment carries. A resident agent's assignment carries none. */
    public static AgentFiles of(Assignment role) {
        String name = role.getRoster().get(role.getAgent());
        SourceFile domain = source(role.getDomain());
        SourceFile problem = source(role.getProblem());
        return new AgentFiles(name, domain, problem, RoleReader.read(name, domain, problem, Limits.NONE));
    }

    private static SourceFile source(RoleFile file) {
        return new SourceFile(file.getName(), file.getText());
    }
}
