/**
 * Tables as CSV text, which a spreadsheet can open without running any of it.
 *
 * <p>May import {@code language}, for its errors. It does no I/O.
 */
package dev.baton.manager.csv;
