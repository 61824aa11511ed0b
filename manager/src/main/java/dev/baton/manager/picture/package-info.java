/**
 * Pictures of plans and of dis-RPGs: as DOT, and as SVG that ELK has laid out. The command line and the console draw
 * with the same code.
 *
 * <p>May import the results of {@code solve}, the wording of {@code report} and the SVG writer of {@code chart}. It
 * does no I/O, and loads ELK only for SVG.
 */
package dev.baton.manager.picture;
