/**
 * What comes of a task: the agents' parts joined into one validated plan, or the reason why there is none.
 *
 * <p>May import {@code validation} and {@code task}.
 */
package dev.baton.manager.plan;
