/**
 * What the commands share: the terminal, the exit statuses, and the options that several groups take.
 *
 * <p>May import the rest of the manager, but no command.
 */
package dev.baton.manager.cli.common;
