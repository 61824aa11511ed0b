/**
 * Plans and dis-RPGs as text, JSON and pictures, alike for the command line, the console and the Java API.
 *
 * <p>May import {@code plan}, {@code drawing} and {@code text}. It does no I/O.
 */
package dev.baton.manager.plan.output;
