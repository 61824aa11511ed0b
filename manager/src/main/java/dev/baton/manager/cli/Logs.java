package dev.baton.manager.cli;

/** The log of a command that runs until it is stopped. It goes to standard error. */
final class Logs {
    private static final String PREFIX = "org.slf4j.simpleLogger.";

    private Logs() {}

    /** Shows Baton's own events, unless BATON_LOG has chosen a level. Loggers that exist already are not changed. */
    static void enable() {
        show("dev.baton", "info");
    }

    static void show(String loggers, String level) {
        if (System.getProperty(PREFIX + "defaultLogLevel") == null) {
            System.getProperties().putIfAbsent(PREFIX + "log." + loggers, level);
        }
    }
}
