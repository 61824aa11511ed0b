package dev.baton.manager.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.baton.manager.solve.Solver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.Stream;

/** One run of the real command line, in this process. */
record Run(int status, String out, String err) {
    static final String EXAMPLE = "../scenarios/transport-example";
    static final String SEMANTICS = "src/test/resources/semantics/";

    static Run baton(Object... args) {
        return startedAt(System.nanoTime(), args);
    }

    static Run startedAt(long startNanos, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = new Baton(new Terminal(out, err, false), startNanos, Solver::close)
                .run(Stream.of(args).map(Object::toString).toArray(String[]::new));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }
}
