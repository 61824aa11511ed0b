package dev.baton.manager.console;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.manager.console.negotiation.IndexedTrace;
import dev.baton.manager.trace.Datum;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Replay: a trace's messages, a page at a time, and all that is known at any one of them. */
record TraceRoutes(Traces traces) {
    /** A long trace takes several requests to read, and can be looked at between them. */
    private static final Duration READING_TIME = Duration.ofMillis(300);

    private static final int MOST_LINES = 1000;

    record Titled(String title, @JsonUnwrapped IndexedTrace.Summary summary) {}

    void addTo(RoutesConfig routes) {
        routes.get(
                "/api/traces/{id}",
                request -> answer(
                        request,
                        recording ->
                                new Titled(traces.title(request.pathParam("id")), recording.summary(READING_TIME))));
        routes.get("/api/traces/{id}/messages", this::lines);
        routes.get("/api/traces/{id}/messages/{position}", this::moment);
    }

    private void lines(Context request) {
        int from = Responses.count("from", Objects.requireNonNullElse(request.queryParam("from"), "1"));
        int count = Responses.count("count", Objects.requireNonNullElse(request.queryParam("count"), "100"));
        answer(request, recording -> Map.of("messages", recording.lines(from, Math.min(count, MOST_LINES))));
    }

    private void moment(Context request) {
        int position = Responses.count("position", request.pathParam("position"));
        answer(
                request,
                recording -> recording
                        .moment(position)
                        .orElseThrow(() -> new NotFoundResponse("the trace has no message " + position)));
    }

    private void answer(Context request, Function<IndexedTrace, Object> question) {
        try {
            request.json(
                    traces.with(request.pathParam("id"), Optional.ofNullable(request.queryParam("view")), question));
        } catch (Datum.Mismatch e) {
            throw new InputException("error: this trace is damaged: " + e.getMessage());
        }
    }
}
