/**
 * The commands that run a standing network (broker, manager, agent, up) or ask it (agents, tasks, cancel, password).
 *
 * <p>May import {@code common}, the rest of the manager, and {@code cli.plan} to print a plan.
 */
package dev.baton.manager.cli.network;
