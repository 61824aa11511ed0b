/**
 * Says why a goal or an action is missing from the dis-RPG, or comes too late. It knows only the {@link dev.baton.agent.diagnosis.AgentView}s
 * that it is given: an agent explains from its own, and whoever holds all the files from everyone's. Imports the
 * language, quantities, the task and the graph.
 */
package dev.baton.agent.diagnosis;
