/**
 * The one world that all the roles speak of: its variables, states and ground actions.
 *
 * <p>The validator stands on it, so it imports only the language.
 */
package dev.baton.manager.task.world;
