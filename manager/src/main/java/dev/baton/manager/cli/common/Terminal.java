package dev.baton.manager.cli.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.baton.manager.network.TaskProgress;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.solve.Solver;
import dev.baton.manager.text.Printable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Locale;

/** Standard output and standard error, in UTF-8 and free of control characters, with a progress line. */
public final class Terminal implements Solver.Listener {
    /** A run that is over sooner shows no progress. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final PrintStream out;
    private final PrintStream err;
    private boolean showsProgress;
    private int progressWidth;
    private volatile boolean readerLeft;

    /** @param interactive whether a person watches {@code err} */
    public Terminal(OutputStream out, OutputStream err, boolean interactive) {
        this.out = new PrintStream(new Watched(out), false, UTF_8);
        this.err = new PrintStream(err, false, UTF_8);
        this.showsProgress = interactive;
    }

    /** Writes to standard output. */
    public synchronized void result(String text) {
        write(out, text);
    }

    /** Writes a line, or several, to standard error. */
    public synchronized void notice(String text) {
        write(err, text.stripTrailing() + "\n");
    }

    /** Says why a command stops, and returns its exit status. */
    public int stopped(Ending.Kind kind, String reason) {
        notice(explain(kind, reason));
        return ExitStatus.of(kind);
    }

    public static String explain(Ending.Kind kind, String reason) {
        return switch (kind) {
            case SOLVED, BAD_INPUT -> reason;
            case UNSOLVABLE -> "The task is unsolvable: " + reason;
            case LIMIT, TIMED_OUT, OUT_OF_MEMORY, CANCELLED -> "Stopped: " + reason;
            case UNPROVEN, AGENT_FAILED, BROKER_FAILED, DAMAGED, INTERNAL_FAULT -> "error: " + reason;
        };
    }

    /** Whether some of the results could not be written, as on a full disk. */
    public boolean lostOutput() {
        return out.checkError();
    }

    /** Whether that is because their reader wanted no more, as {@code head} does. */
    public boolean readerLeft() {
        return readerLeft;
    }

    @Override
    public void warning(String text) {
        notice(text);
    }

    @Override
    public synchronized void progress(TaskProgress progress, Duration elapsed) {
        if (elapsed.compareTo(PATIENCE) < 0) {
            return;
        }
        String estimate = progress.bestEstimate().isPresent()
                ? ", best estimate " + progress.bestEstimate().getAsInt()
                : "";
        progress(String.format(
                Locale.ROOT,
                "%d s: round %,d%s, %,d messages",
                elapsed.toSeconds(),
                progress.round(),
                estimate,
                progress.messages()));
    }

    /** Replaces the progress line, if a person watches. */
    public synchronized void progress(String text) {
        if (!showsProgress) {
            return;
        }
        String line = Printable.line(text);
        err.print("\r" + line + " ".repeat(Math.max(0, progressWidth - line.length())));
        err.flush();
        progressWidth = Math.max(progressWidth, line.length());
    }

    /** Clears the progress line for good, with the "^C" that the terminal may have echoed after it. */
    public synchronized void endProgress() {
        showsProgress = false;
        clearProgress();
    }

    private void clearProgress() {
        if (progressWidth > 0) {
            err.print("\r" + " ".repeat(progressWidth + "^C".length()) + "\r");
            err.flush();
            progressWidth = 0;
        }
    }

    private void write(PrintStream stream, String text) {
        clearProgress();
        stream.print(Printable.text(text.replace(System.lineSeparator(), "\n")));
        stream.flush();
    }

    /** Sees the cause of a failed write, which a print stream keeps to itself. */
    private final class Watched extends FilterOutputStream {
        Watched(OutputStream target) {
            super(target);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                this.out.write(bytes, offset, length);
            } catch (IOException e) {
                readerLeft = "Broken pipe".equals(e.getMessage());
                throw e;
            }
        }
    }
}
