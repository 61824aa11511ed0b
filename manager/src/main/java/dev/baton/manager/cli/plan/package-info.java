/**
 * The commands for one task and its plan: solve, check, validate, graph and fmap.
 *
 * <p>May import {@code common} and the rest of the manager.
 */
package dev.baton.manager.cli.plan;
