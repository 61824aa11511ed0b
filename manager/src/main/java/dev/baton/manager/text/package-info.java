/**
 * What all reports are written with: words, tables, JSON and CSV. Users' text stays text in each.
 *
 * <p>Imports nothing else of the manager, and does no I/O.
 */
package dev.baton.manager.text;
