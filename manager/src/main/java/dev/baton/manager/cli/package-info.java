/**
 * The command line: options in, text and an exit status out.
 *
 * <p>May import the rest of the manager. Nothing imports it.
 */
package dev.baton.manager.cli;
