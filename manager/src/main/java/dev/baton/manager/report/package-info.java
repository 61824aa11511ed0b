/**
 * Turns results into text and JSON.
 *
 * <p>May import the data of {@code audit}, {@code bench}, {@code replay}, {@code input}, {@code solve}, {@code trace} and {@code validation}, the plan and the schemas. It does no I/O.
 */
package dev.baton.manager.report;
