/**
 * Boxes and arrows: as DOT, and as SVG that ELK has laid out.
 *
 * <p>May import {@code drawing} and {@code text}. It loads ELK only for SVG.
 */
package dev.baton.manager.drawing.diagram;
