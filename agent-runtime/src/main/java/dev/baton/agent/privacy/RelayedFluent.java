package dev.baton.agent.privacy;

import dev.baton.agent.sharing.Agents;

/**
 * A fluent that this agent was told, and may tell some who have not been.
 *
 * @param told those who are known to have it
 */
record RelayedFluent(Subject subject, int fluent, Agents told) {}
