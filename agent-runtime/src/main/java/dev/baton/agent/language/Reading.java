package dev.baton.agent.language;

/** A role, with what else its files say that matters to a task of several agents. */
public record Reading(Role role, Goals goals, Ownership ownership) {}
