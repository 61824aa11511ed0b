/**
 * Finds a task's agents and their files, and reads them as one task. {@link dev.baton.manager.task.TaskLoader} is the
 * way in.
 *
 * <p>May import {@code split}, the language and the schemas.
 */
package dev.baton.manager.task;
