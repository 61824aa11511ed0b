package dev.baton.manager.console;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/** What the routes have in common: the parameters that they read, and the command line's reports as answers. */
final class Responses {
    static final String JSON = "application/json";
    static final String TEXT = "text/plain; charset=utf-8";
    static final String SVG = "image/svg+xml; charset=utf-8";
    static final String DOT = "text/vnd.graphviz; charset=utf-8";

    private static final JsonMapper MAPPER = new JsonMapper();

    private Responses() {}

    /** A report of the command line, as a value that can be added to. */
    static ObjectNode tree(String report) {
        try {
            return (ObjectNode) MAPPER.readTree(report);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The {@code format} parameter. The first choice is the default. */
    static String format(Context request, String... choices) {
        String format = Objects.requireNonNullElse(request.queryParam("format"), choices[0]);
        if (!List.of(choices).contains(format)) {
            throw new BadRequestResponse("`format` must be one of " + String.join(", ", choices));
        }
        return format;
    }

    /** A parameter that counts something. */
    static int count(String name, String text) {
        if (!text.matches("\\d{1,9}")) {
            throw new BadRequestResponse("`" + name + "` must be a whole number, and not `" + text + "`");
        }
        return Integer.parseInt(text);
    }
}
