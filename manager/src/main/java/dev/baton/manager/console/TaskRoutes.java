package dev.baton.manager.console;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.baton.manager.report.NetworkReport;
import dev.baton.schema.Assignment;
import dev.baton.schema.TaskRecord;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Locale;
import java.util.Optional;

/** One task: how it stands, how it runs, cancelling it and running it again. */
record TaskRoutes(Tasks tasks, Events events) {
    void addTo(RoutesConfig routes) {
        routes.get("/api/tasks/{id}", request -> request.json(describe(tasks.of(request))));
        routes.get("/api/tasks/{id}/events", this::watch);
        routes.post("/api/tasks/{id}/cancel", this::cancel);
        routes.post(
                "/api/tasks/{id}/rerun",
                request -> created(
                        request, tasks.manager().submit(tasks.of(request).submission())));
    }

    static void created(Context request, TaskRecord record) {
        request.status(HttpStatus.CREATED)
                .header("Location", "/api/tasks/" + record.getStatus().getTask())
                .json(status(record));
    }

    /** The command line's entry for the task, and the estimates so far. */
    static ObjectNode status(TaskRecord record) {
        ObjectNode json = Answers.tree(NetworkReport.taskJson(record.getStatus()));
        ArrayNode estimates = json.putArray("estimates");
        record.getEstimates()
                .forEach(point ->
                        estimates.addObject().put("round", point.getRound()).put("estimate", point.getEstimate()));
        return json;
    }

    private static ObjectNode describe(Tasks.Task task) {
        Assignment options = task.submission().getAssignments().get(0);
        ObjectNode json = status(task.record())
                .put("strategy", options.getStrategy().name().toLowerCase(Locale.ROOT))
                .put("seed", options.getSeed());
        task.residents().forEach(json.putArray("residents")::add);
        return json;
    }

    private void cancel(Context request) {
        tasks.manager().cancel(tasks.record(request).getStatus().getTask());
        request.json(status(tasks.record(request)));
    }

    private void watch(Context request) {
        Tasks.Task task = tasks.of(request);
        Optional<String> view = Optional.ofNullable(request.queryParam("view")).map(task::agent);
        try (LiveRun run = new LiveRun(tasks.manager(), task.id(), view)) {
            events.serve(request, run);
        }
    }
}
