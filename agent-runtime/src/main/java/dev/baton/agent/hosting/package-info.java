/**
 * Runs agents in a process: takes assignments, gives each a thread and a connection, watches the clock for it, and
 * sends back its progress and result.
 *
 * <p>May import {@code privacy}, {@code transport}, {@code protocol}, the language and the schemas.
 */
package dev.baton.agent.hosting;
