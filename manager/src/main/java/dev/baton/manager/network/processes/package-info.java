/**
 * A whole network on this machine: a broker and a manager in this process, and each agent in a process of its own.
 *
 * <p>May import {@code network}, {@code pool}, {@code client}, {@code trace} and the broker.
 */
package dev.baton.manager.network.processes;
