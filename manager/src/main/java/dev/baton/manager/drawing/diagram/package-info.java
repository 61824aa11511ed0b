/**
 * Boxes and arrows: as DOT, and as SVG that ELK has laid out. Gantt charts have the same look.
 *
 * <p>May import {@code drawing}, {@code chart} and {@code text}. It loads ELK only for SVG.
 */
package dev.baton.manager.drawing.diagram;
