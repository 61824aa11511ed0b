/**
 * The web console and the HTTP API behind it. The pages are ES modules under this package's resources, beside the
 * OpenAPI description.
 *
 * <p>May import all of the manager but {@code lab} and {@code cli}. The command line loads it only when it has a
 * console to serve.
 */
package dev.baton.manager.console;
