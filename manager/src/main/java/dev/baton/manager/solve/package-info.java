/**
 * The way from a task's files to a validated plan: load, check, run on a network, assemble, validate.
 *
 * <p>May import {@code input}, {@code network}, {@code client}, {@code trace}, {@code validation} and {@code diagnosis}. It prints nothing, and knows
 * no command line.
 */
package dev.baton.manager.solve;
