/**
 * The standalone manager: it accepts tasks, keeps them on disk, gives their roles to free agents, and runs a task again
 * when an agent or the broker is lost.
 *
 * <p>May import {@code network}, {@code trace}, the schemas, the agents' communication package, and {@code solve} to have
 * a plan validated.
 */
package dev.baton.manager.pool;
