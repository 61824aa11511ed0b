/**
 * Writes tasks of the paper's two domains, transportation and picture, and lists those that the experiments use. Also
 * writes cross-dock tasks, which have time and numbers.
 *
 * <p>May import the language, for its errors.
 */
package dev.baton.manager.lab.generate;
