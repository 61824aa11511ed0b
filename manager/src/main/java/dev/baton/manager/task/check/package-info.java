/**
 * Finds the faults that lie between the agents' files, and says who shares what with whom.
 *
 * <p>May import {@code task}, {@code world} and {@code text}.
 */
package dev.baton.manager.task.check;
