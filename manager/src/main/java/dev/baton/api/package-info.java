/**
 * Baton as a library: load a {@link dev.baton.api.Task}, hand it to a {@link dev.baton.api.Planner}, and read the
 * {@link dev.baton.api.Plan}.
 *
 * <pre>{@code
 * Task task = Task.fromFolder(Path.of("scenarios/transport-example"));
 * Outcome outcome = Planner.inProcess().withTimeout(Duration.ofSeconds(30)).solve(task);
 * outcome.plan().ifPresentOrElse(System.out::println, () -> System.err.println(outcome.reason()));
 * }</pre>
 *
 * <p>This package and {@link dev.baton.spi} are all that is public. Every other class in Baton's jars is internal,
 * whatever its modifiers, and may change in any release. Enums may gain constants.
 *
 * <p>No method takes or returns null. Any thread may use any object, except that a {@link dev.baton.api.Task.Builder}
 * is for one at a time.
 */
@NullMarked
package dev.baton.api;

import org.jspecify.annotations.NullMarked;
