/**
 * Sees one attempt at a task through: hands the roles to their hosts, follows their progress, and records and counts
 * their messages.
 *
 * <p>May import {@code network}, {@code trace}, the broker and the agent's transport.
 */
package dev.baton.manager.network.dispatch;
