/**
 * What all ways to run a task have in common: a {@link dev.baton.manager.network.TaskNetwork} takes the assignments,
 * and says how the task ended. Agents are threads in {@code local}, processes in {@code processes}, and members of a
 * standing network behind {@code client}.
 *
 * <p>May import {@code plan}, {@code trace}, {@code text}, the broker and the agent's transport.
 */
package dev.baton.manager.network;
