package dev.baton.manager.task;

import java.nio.file.Path;

/** An agent's name and files, as a user gives them. */
public record AgentPaths(String name, Path domain, Path problem) {}
