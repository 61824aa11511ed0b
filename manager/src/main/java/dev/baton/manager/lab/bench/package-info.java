/**
 * Runs a suite of tasks, each in a process of its own, and keeps and compares the results.
 *
 * <p>May import {@code task}, {@code plan}, {@code network}, {@code drawing} and {@code text}.
 */
package dev.baton.manager.lab.bench;
