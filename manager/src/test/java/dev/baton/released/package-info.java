/**
 * Holds Baton to what release 0.1 wrote, printed and offered.
 *
 * <p>These tests use the command line, HTTP and the public API, and may import no other part of Baton.
 */
package dev.baton.released;
