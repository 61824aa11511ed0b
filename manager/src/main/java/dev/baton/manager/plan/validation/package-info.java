/**
 * Reads a plan, and judges it from all the agents' roles at once.
 *
 * <p>This is a second opinion on the search, so it shares no code with it: it imports only {@code task.world}, the
 * language and the data in {@code agent.plan}.
 */
package dev.baton.manager.plan.validation;
