/**
 * Files as text and as a syntax tree with source positions, and the errors that point into them.
 *
 * <p>Imports nothing else of Baton.
 */
package dev.baton.agent.language.syntax;
