/**
 * Writes tasks of the paper's two domains, transportation and picture, and lists those that the experiments use.
 *
 * <p>May import the language, for its errors.
 */
package dev.baton.manager.lab.generate;
