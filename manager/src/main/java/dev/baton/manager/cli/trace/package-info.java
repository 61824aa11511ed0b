/**
 * The commands that read a trace: trace and replay.
 *
 * <p>May import {@code common} and the rest of the manager.
 */
package dev.baton.manager.cli.trace;
