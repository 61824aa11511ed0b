/**
 * Reads the planning language: text, then a syntax tree with source positions, then one agent's checked {@link
 * dev.baton.agent.language.Role}. Imports nothing else of Baton.
 */
package dev.baton.agent.language;
