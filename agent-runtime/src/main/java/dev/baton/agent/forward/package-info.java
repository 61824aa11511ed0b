/**
 * Distributed forward search. Each agent expands states with its own operators and proposes those that others can act
 * on; the path that all confirm is pruned and lifted to a partial order. Imports the task, the protocol, the graph, the
 * plan and the schemas.
 */
package dev.baton.agent.forward;
