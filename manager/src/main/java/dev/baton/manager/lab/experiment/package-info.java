/**
 * The paper's two experiments: they solve generated tasks through a broker, and turn what was measured into CSV, charts
 * and a report.
 *
 * <p>May import {@code generate}, {@code solve} and what a request to it needs, {@code drawing} and {@code text}.
 */
package dev.baton.manager.lab.experiment;
