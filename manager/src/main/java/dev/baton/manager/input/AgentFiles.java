package dev.baton.manager.input;

import dev.baton.agent.language.Role;
import dev.baton.agent.language.SourceFile;

/**
 * Exactly the text that one agent may be sent.
 *
 * @param role what that text says
 */
public record AgentFiles(String name, SourceFile domain, SourceFile problem, Role role) {}
