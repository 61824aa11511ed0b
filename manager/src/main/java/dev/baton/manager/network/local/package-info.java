/**
 * A whole network inside this JVM, with an embedded broker and a thread for each agent.
 *
 * <p>May import {@code network}, {@code dispatch}, {@code agent} and the broker.
 */
package dev.baton.manager.network.local;
