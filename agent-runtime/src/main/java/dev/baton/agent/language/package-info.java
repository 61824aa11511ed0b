/**
 * One agent's checked task, a {@link dev.baton.agent.language.Role}, and its parts. Text becomes a tree in
 * {@code syntax}, and {@code reader} makes a role of the tree.
 *
 * <p>May import {@code syntax}.
 */
package dev.baton.agent.language;
