/**
 * The way from a task's files to a validated plan: load, check, run on a network, assemble, validate.
 *
 * <p>May import {@code task}, {@code plan}, {@code network} and {@code trace}. It prints nothing, and knows no command
 * line.
 */
package dev.baton.manager.solve;
