/**
 * Splits an unfactored task, so that each agent is sent only what it may see.
 *
 * <p>Imports only the language.
 */
package dev.baton.manager.task.split;
