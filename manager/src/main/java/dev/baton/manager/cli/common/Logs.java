package dev.baton.manager.cli.common;

import dev.baton.manager.text.Printable;

/**
 * The command line's log, which goes to standard error. It is set up here and not by a file in the jar, which would also
 * govern the log of any program that uses Baton as a library.
 */
public final class Logs {
    private static final String PREFIX = "org.slf4j.simpleLogger.";
    private static final boolean LEVEL_IS_CHOSEN = System.getProperty(PREFIX + "defaultLogLevel") != null;

    private Logs() {}

    /** Turns the log off, unless BATON_LOG has chosen a level. It must come before the first logger is made. */
    public static void setUp() {
        System.getProperties().putIfAbsent("slf4j.provider", EscapingLogProvider.class.getName());
        // SLF4J would announce that choice.
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "WARN");
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            System.err.print("Exception in thread \"" + Printable.line(thread.getName()) + "\" ");
            EscapedFailure.print(failure, System.err);
        });
        set("defaultLogLevel", "off");
        set("showDateTime", "true");
        set("showShortLogName", "true");
        // Artemis would otherwise write a line for every message.
        set("log.org.apache.activemq.audit", "off");
    }

    /** Shows Baton's own events, unless BATON_LOG has chosen a level. Loggers that exist already are not changed. */
    public static void enable() {
        show("dev.baton", "info");
    }

    public static void show(String loggers, String level) {
        if (!LEVEL_IS_CHOSEN) {
            set("log." + loggers, level);
        }
    }

    private static void set(String key, String value) {
        System.getProperties().putIfAbsent(PREFIX + key, value);
    }
}
