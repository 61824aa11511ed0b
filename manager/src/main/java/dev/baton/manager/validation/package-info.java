/**
 * Judges whole tasks and plans, from all the agents' roles at once.
 *
 * <p>This is a second opinion on the search, so it shares no code with it: of the agent it imports only {@code
 * language} and the data in {@code plan}.
 */
package dev.baton.manager.validation;
