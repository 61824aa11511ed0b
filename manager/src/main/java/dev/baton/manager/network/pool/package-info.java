/**
 * The manager of a standing network: it accepts tasks, keeps them on disk, gives their roles to free agents, and runs a
 * task again when an agent or the broker is lost.
 *
 * <p>May import {@code network}, {@code dispatch}, {@code store}, {@code trace}, and {@code plan} to have a plan validated.
 */
package dev.baton.manager.network.pool;
