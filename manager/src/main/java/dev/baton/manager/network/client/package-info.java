/**
 * A user's way to a standing network: hands in tasks, follows them, and asks what the manager knows.
 *
 * <p>May import {@code network}, {@code plan}, {@code trace}, and the agent's transport and hosting.
 */
package dev.baton.manager.network.client;
