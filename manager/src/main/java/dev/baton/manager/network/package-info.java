/**
 * Runs tasks on agents: hands out the roles, follows the agents' progress, and says how each task ended.
 *
 * <p>May import {@code trace}, the schemas, the broker and the agents' communication and protocol packages. It knows
 * nothing of planning.
 */
package dev.baton.manager.network;
