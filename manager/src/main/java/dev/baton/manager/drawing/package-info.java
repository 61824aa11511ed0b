/**
 * Writes SVG, for charts and for diagrams.
 *
 * <p>May import {@code text}. It does no I/O, and knows nothing of tasks or plans.
 */
package dev.baton.manager.drawing;
