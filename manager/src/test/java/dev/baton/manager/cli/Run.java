package dev.baton.manager.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.solve.Solver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.stream.Stream;
import picocli.CommandLine;

/** One run of the real command line, in this process. */
public record Run(int status, String out, String err) {
    public static final String EXAMPLE = "../scenarios/transport-example";
    public static final String SEMANTICS = "src/test/resources/semantics/";

    public static Run baton(Object... args) {
        return startedAt(System.nanoTime(), args);
    }

    public static Run startedAt(long startNanos, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = status(out, err, startNanos, args);
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs with the test's own streams, and returns the exit status. */
    public static int status(OutputStream out, OutputStream err, long startNanos, Object... args) {
        return new BatonCommand(new Terminal(out, err, false), startNanos, Solver::close)
                .run(Stream.of(args).map(Object::toString).toArray(String[]::new));
    }

    /** The parser of every command, for a look at their options. */
    public static CommandLine parser() {
        Terminal silent = new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);
        return new BatonCommand(silent, 0, Solver::close).parser();
    }

    public JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }
}
