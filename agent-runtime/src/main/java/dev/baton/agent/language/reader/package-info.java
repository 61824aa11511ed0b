/**
 * Checks the syntax trees of a domain and a problem, and makes one agent's role of them.
 * {@link dev.baton.agent.language.reader.RoleReader} is the way in.
 *
 * <p>May import the rest of {@code language}.
 */
package dev.baton.agent.language.reader;
