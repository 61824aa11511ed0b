/**
 * The paper's initial information exchange: agents work out which variables they have in common, ground their actions
 * together, and build the distributed relaxed planning graph (dis-RPG). Imports the language, the task, the protocol
 * and the schemas.
 */
package dev.baton.agent.graph;
