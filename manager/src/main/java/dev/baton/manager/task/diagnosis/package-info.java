/**
 * What can be told of a task by someone who holds all its files: why it has no plan, which sharing would mend that,
 * which deadline or capacity stands in the way, and
 * which actions can never apply. Its words quote any agent's files, so it is never given a task with a resident agent.
 *
 * <p>May import {@code task}, {@code check}, and an agent's dry run and diagnosis.
 */
package dev.baton.manager.task.diagnosis;
