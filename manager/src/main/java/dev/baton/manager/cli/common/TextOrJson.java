package dev.baton.manager.cli.common;

/** The formats of a report that is not a plan. */
public enum TextOrJson {
    TEXT,
    JSON
}
