/**
 * The commands that measure: generate, experiment and bench.
 *
 * <p>May import {@code common}, the rest of the manager, and {@code cli.plan} to read the options of solve.
 */
package dev.baton.manager.cli.lab;
