/**
 * An agent that serves a network from a process of its own, and the watch on the heap that agents fill.
 *
 * <p>May import the agent's hosting, privacy and transport.
 */
package dev.baton.manager.network.agent;
