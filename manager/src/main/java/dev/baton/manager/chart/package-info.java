/**
 * Line, step and bar charts as SVG text. The same data give the same text.
 *
 * <p>Imports nothing else of Baton's, and does no I/O.
 */
package dev.baton.manager.chart;
