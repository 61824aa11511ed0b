/**
 * Line, step and bar charts as SVG text. The same data give the same text.
 *
 * <p>May import {@code drawing}.
 */
package dev.baton.manager.drawing.chart;
