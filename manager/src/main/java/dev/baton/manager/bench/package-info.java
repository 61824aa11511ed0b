/**
 * Runs a suite of tasks, each in a process of its own, and keeps and compares the results.
 *
 * <p>May import {@code input}, {@code validation}, {@code processes}, {@code network}, {@code csv} and {@code chart}.
 */
package dev.baton.manager.bench;
