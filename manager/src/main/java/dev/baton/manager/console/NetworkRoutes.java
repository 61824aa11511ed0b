package dev.baton.manager.console;

import dev.baton.manager.network.NetworkReport;
import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.network.pool.Manager;
import dev.baton.schema.Overview;
import dev.baton.schema.Stage;
import dev.baton.schema.TaskStatus;
import io.javalin.config.RoutesConfig;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** The agents and the tasks of the network, as the command line lists them. */
record NetworkRoutes(Manager manager, EventStreams events) {
    /** A stream tells of the open and the damaged tasks, and of this many of the latest. */
    private static final int RECENT = 50;

    void addTo(RoutesConfig routes) {
        routes.get(
                "/api/agents",
                request -> request.contentType(Responses.JSON)
                        .result(NetworkReport.agentsJson(manager.overview().getAgents())));
        routes.get(
                "/api/tasks",
                request -> request.contentType(Responses.JSON)
                        .result(NetworkReport.tasksJson(manager.overview().getTasks())));
        routes.get("/api/events", request -> events.serve(request, this::sample));
    }

    private boolean sample(EventStreams.Stream stream) throws IOException {
        Overview overview = manager.overview();
        List<TaskStatus> all = overview.getTasks();
        List<TaskStatus> shown = IntStream.range(0, all.size())
                .filter(place -> place >= all.size() - RECENT || needsAttention(all.get(place)))
                .mapToObj(all::get)
                .toList();
        stream.offer(
                "agents",
                Responses.tree(NetworkReport.agentsJson(overview.getAgents()))
                        .put("connected", manager.isConnected())
                        .put("storeTrouble", manager.storeTrouble().orElse("")));
        stream.offer("tasks", Responses.tree(NetworkReport.tasksJson(shown)).put("older", all.size() - shown.size()));
        return true;
    }

    private static boolean needsAttention(TaskStatus task) {
        return !TaskRecords.hasEnded(task) || task.getStage() == Stage.DAMAGED;
    }
}
