/**
 * A user's way to a network that runs elsewhere: hands in tasks, follows them, and asks what the manager knows.
 *
 * <p>May import {@code network}, {@code trace}, the broker's tallies, the schemas
 * and the agents' communication package.
 */
package dev.baton.manager.client;
