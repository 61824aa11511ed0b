/**
 * The web console and the HTTP API behind it. The pages are ES modules under this package's resources, beside the
 * OpenAPI description.
 *
 * <p>May import the manager of {@code pool}, and what reads, judges, words and draws tasks and traces. Only the command
 * line imports it, and only when it has a console to serve.
 */
package dev.baton.manager.console;
