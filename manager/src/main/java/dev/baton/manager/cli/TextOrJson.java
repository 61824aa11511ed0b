package dev.baton.manager.cli;

/** The formats of a report that is not a plan. */
enum TextOrJson {
    TEXT,
    JSON
}
