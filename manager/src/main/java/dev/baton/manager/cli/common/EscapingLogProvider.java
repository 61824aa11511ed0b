package dev.baton.manager.cli.common;

import dev.baton.manager.text.Printable;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.ILoggerFactory;
import org.slf4j.Logger;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.event.LoggingEvent;
import org.slf4j.helpers.MessageFormatter;
import org.slf4j.simple.SimpleLogger;
import org.slf4j.simple.SimpleLoggerFactory;
import org.slf4j.simple.SimpleServiceProvider;

/**
 * SLF4J's simple log, with every message and exception kept to its line. A title, a name or a login can then neither
 * forge a line nor steer a terminal, whether Baton logs it or a library does.
 */
public final class EscapingLogProvider extends SimpleServiceProvider {
    private final ILoggerFactory loggers = new SimpleLoggerFactory() {
        @Override
        protected Logger createLogger(String name) {
            return new EscapingLogger(name);
        }
    };

    @Override
    public ILoggerFactory getLoggerFactory() {
        return loggers;
    }

    private static final class EscapingLogger extends SimpleLogger {
        private static final long serialVersionUID = 1;

        EscapingLogger(String name) {
            super(name);
        }

        @Override
        protected void handleNormalizedLoggingCall(
                Level level,
                @Nullable Marker marker,
                @Nullable String pattern,
                Object @Nullable [] arguments,
                @Nullable Throwable failure) {
            String message = String.valueOf(MessageFormatter.basicArrayFormat(pattern, arguments));
            super.handleNormalizedLoggingCall(level, marker, Printable.line(message), null, failure);
        }

        /** SLF4J hands over in this way what was logged while it was starting. */
        @Override
        public void log(LoggingEvent event) {
            if (isEnabledForLevel(event.getLevel())) {
                handleNormalizedLoggingCall(
                        event.getLevel(), null, event.getMessage(), event.getArgumentArray(), event.getThrowable());
            }
        }

        @Override
        protected void writeThrowable(@Nullable Throwable failure, PrintStream log) {
            if (failure != null) {
                EscapedFailure.print(failure, log);
            }
        }
    }
}
