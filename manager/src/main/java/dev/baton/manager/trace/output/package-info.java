/**
 * A trace's messages and statistics, as words and as JSON.
 *
 * <p>May import {@code trace} and {@code text}.
 */
package dev.baton.manager.trace.output;
