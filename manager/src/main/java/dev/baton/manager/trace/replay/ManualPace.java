package dev.baton.manager.trace.replay;

import dev.baton.manager.trace.TraceMessage;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.function.Consumer;

/** The pace of a person, who asks for each message or round with a line of input. */
public final class ManualPace implements Pace {
    private static final String KEYS = "Enter: next message.  r: rest of the round.  c: continue to the end.  q: quit.";

    private enum Mode {
        MESSAGE,
        ROUND,
        ALL
    }

    private final BufferedReader keys;
    private final Consumer<String> hints;
    private final Pace afterwards;
    private Mode mode = Mode.MESSAGE;
    private int round;

    /** Once the person continues, or the input ends, the pace is that of {@code afterwards}. */
    public ManualPace(BufferedReader keys, Consumer<String> hints, Pace afterwards) {
        this.keys = keys;
        this.hints = hints;
        this.afterwards = afterwards;
        hints.accept(KEYS);
    }

    @Override
    public boolean await(TraceMessage message) {
        if (mode == Mode.ALL) {
            return afterwards.await(message);
        }
        if (mode == Mode.ROUND && message.round() == round) {
            return true;
        }
        round = message.round();
        while (true) {
            switch (nextKey()) {
                case "", "n" -> mode = Mode.MESSAGE;
                case "r" -> mode = Mode.ROUND;
                case "c" -> mode = Mode.ALL;
                case "q" -> {
                    return false;
                }
                default -> {
                    hints.accept(KEYS);
                    continue;
                }
            }
            return true;
        }
    }

    private String nextKey() {
        try {
            String line = keys.readLine();
            return line == null ? "c" : line.strip().toLowerCase(Locale.ROOT);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
