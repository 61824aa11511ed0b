package dev.baton.manager.console;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.baton.manager.network.NetworkReport;
import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.network.store.DamagedTaskException;
import dev.baton.manager.solve.StoredResult;
import dev.baton.manager.text.Words;
import dev.baton.schema.Assignment;
import dev.baton.schema.TaskRecord;
import dev.baton.schema.TaskStatus;
import io.javalin.config.RoutesConfig;
import io.javalin.http.ConflictResponse;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Optional;

/** One task: how it stands, how it runs, cancelling it, running it again, and removing it if it is damaged. */
record TaskRoutes(TaskLookup tasks, EventStreams events) {
    void addTo(RoutesConfig routes) {
        routes.get("/api/tasks/{id}", tasks.loading(this::describe));
        routes.delete("/api/tasks/{id}", this::remove);
        routes.get("/api/tasks/{id}/events", this::watch);
        routes.post("/api/tasks/{id}/cancel", this::cancel);
        routes.post(
                "/api/tasks/{id}/rerun",
                tasks.loading(request -> created(
                        request, tasks.manager().submit(tasks.of(request).submission()))));
    }

    static void created(Context request, TaskRecord record) {
        request.status(HttpStatus.CREATED)
                .header("Location", "/api/tasks/" + record.getStatus().getTask())
                .json(status(record, Optional.empty()));
    }

    /**
     * The command line's entry for the task, the estimates so far and the agents' warnings. A view has neither, since they come from all
     * the agents, and no detail that may quote a peer.
     */
    static ObjectNode status(TaskRecord record, Optional<String> view) {
        TaskStatus status = record.getStatus();
        ObjectNode json = Responses.tree(NetworkReport.taskJson(status));
        ArrayNode estimates = json.putArray("estimates");
        ArrayNode warnings = json.putArray("warnings");
        if (view.isEmpty()) {
            StoredResult.warnings(record).forEach(warnings::add);
            record.getEstimates()
                    .forEach(point ->
                            estimates.addObject().put("round", point.getRound()).put("estimate", point.getEstimate()));
        } else if (status.getAttempts() > 0 && !status.getCulprit().equals(view.get())) {
            json.put("detail", "");
        }
        return json;
    }

    private void describe(Context request) {
        try {
            describe(tasks.of(request), request);
        } catch (DamagedTaskException e) {
            TaskStatus last = tasks.record(request).getStatus();
            request.json(status(TaskRecords.open(TaskRecords.damaged(last, e.damage())), Optional.empty()));
        }
    }

    private void describe(TaskLookup.Task task, Context request) {
        Assignment options = task.submission().getAssignments().get(0);
        ObjectNode json = status(task.record(), task.view(request))
                .put("strategy", Words.name(options.getStrategy()))
                .put("seed", options.getSeed())
                .put("traced", task.trace().isPresent() || (tasks.manager().keepsTraces() && task.isOpen()));
        task.residents().forEach(json.putArray("residents")::add);
        request.json(json);
    }

    private void cancel(Context request) {
        tasks.manager().cancel(tasks.record(request).getStatus().getTask());
        request.json(status(tasks.record(request), Optional.empty()));
    }

    private void remove(Context request) {
        String id = tasks.record(request).getStatus().getTask();
        if (!tasks.manager().removeDamaged(id)) {
            throw new ConflictResponse(TaskRecords.describeSound(id));
        }
        request.status(HttpStatus.NO_CONTENT);
    }

    private void watch(Context request) {
        TaskStatus task = tasks.record(request).getStatus();
        try (LiveRun run = new LiveRun(tasks.manager(), task.getTask(), TaskLookup.view(request, task.getRoster()))) {
            events.serve(request, run);
        }
    }
}
