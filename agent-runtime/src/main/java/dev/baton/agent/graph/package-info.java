/**
 * The initial information exchange (Section 8): agents work out which variables they have in common, ground their actions
 * together, and build the distributed relaxed planning graph (dis-RPG). Bounds on numbers and earliest times tighten it.
 * Imports the task, the protocol and the messages.
 */
package dev.baton.agent.graph;
