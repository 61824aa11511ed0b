package dev.baton.manager.console;

import dev.baton.agent.hosting.Resident;
import dev.baton.manager.console.negotiation.TracedGraphs;
import dev.baton.manager.plan.Effort;
import dev.baton.manager.plan.Result;
import dev.baton.manager.plan.output.GraphPicture;
import dev.baton.manager.plan.output.GraphReport;
import dev.baton.manager.plan.output.PlanJson;
import dev.baton.manager.plan.output.PlanPicture;
import dev.baton.manager.plan.output.PlanText;
import dev.baton.manager.solve.OptionNames;
import dev.baton.manager.solve.StoredResult;
import dev.baton.manager.trace.Extract;
import dev.baton.manager.trace.TraceFile;
import dev.baton.manager.trace.TraceReader;
import dev.baton.schema.Assignment;
import dev.baton.schema.Graph;
import dev.baton.schema.Report;
import dev.baton.schema.Stage;
import io.javalin.config.RoutesConfig;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.ConflictResponse;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** What came of a task: its plan, its dis-RPGs and its trace. A view is made here, and never in the browser. */
record ResultRoutes(TaskLookup tasks) {
    private static final Effort NO_EFFORT = new Effort(0, Optional.empty(), Duration.ZERO);

    void addTo(RoutesConfig routes) {
        routes.get("/api/tasks/{id}/plan", tasks.parsing(this::plan));
        routes.get("/api/tasks/{id}/graph", tasks.parsing(this::graph));
        routes.get("/api/tasks/{id}/trace", tasks.loading(this::trace));
    }

    private void plan(Context request) {
        String format = Responses.format(request, "json", "ipc", "svg", "dot");
        TaskLookup.Task task = tasks.of(request);
        Optional<String> view = task.view(request);
        if (view.isPresent() && task.residents().contains(view.get())) {
            throw new ForbiddenResponse("`" + view.get() + "` is a resident agent, and keeps its view to itself");
        } else if (view.isPresent() && format.equals("ipc")) {
            throw new BadRequestResponse("a view hides other agents' actions, which the format ipc needs");
        } else if (task.isOpen()) {
            throw new ConflictResponse("the task has not ended");
        }
        Supplier<Result> stored = () -> StoredResult.of(task.submission(), task.record(), view, OptionNames.CONSOLE);
        Result result = task.record().getStatus().getStage() == Stage.UNSOLVABLE ? diagnose(stored) : stored.get();
        if (result instanceof Result.Solved solved) {
            switch (format) {
                case "ipc" -> request.contentType(Responses.TEXT).result(PlanText.ipc(solved));
                case "svg" -> request.contentType(Responses.SVG).result(PlanPicture.svg(solved));
                case "dot" -> request.contentType(Responses.DOT).result(PlanPicture.dot(solved));
                default -> request.contentType(Responses.JSON).result(PlanJson.of(solved));
            }
        } else if (format.equals("json")) {
            Result.Stopped stopped = (Result.Stopped) result;
            request.contentType(Responses.JSON)
                    .result(PlanJson.of(
                            view.map(agent -> asSeenBy(agent, stopped, task)).orElse(stopped)));
        } else {
            throw new ConflictResponse("the task has no plan");
        }
    }

    /** One at a time, since the reason why there is no plan takes grounding and search. */
    private synchronized Result diagnose(Supplier<Result> unsolvable) {
        return unsolvable.get();
    }

    /** A reason that comes from an agent may quote its files, so a view has only the viewer's own. */
    private static Result.Stopped asSeenBy(String agent, Result.Stopped stopped, TaskLookup.Task task) {
        List<Report> reports = task.record().getReports();
        String culprit = task.record().getStatus().getCulprit();
        if (culprit.equals(agent) || (culprit.isEmpty() && reports.isEmpty())) {
            return stopped;
        }
        String own = reports.isEmpty()
                ? ""
                : reports.get(task.roster().indexOf(agent)).getReason();
        return new Result.Stopped(
                stopped.kind(), own.isEmpty() ? "this agent was not told why" : own, stopped.effort());
    }

    private void graph(Context request) {
        String format = Responses.format(request, "json", "svg", "dot");
        TaskLookup.Task task = tasks.of(request);
        Map<String, Graph> graphs = new LinkedHashMap<>();
        for (String agent : task.view(request).map(List::of).orElse(task.roster())) {
            graphs.put(agent, graphOf(task.role(agent), traceOf(task)));
        }
        Result.Graphs result = new Result.Graphs(task.roster(), graphs, NO_EFFORT);
        switch (format) {
            case "svg" ->
                request.contentType(Responses.SVG)
                        .result(GraphPicture.of(result).svg());
            case "dot" ->
                request.contentType(Responses.DOT)
                        .result(GraphPicture.of(result).dot());
            default -> request.contentType(Responses.JSON).result(GraphReport.json(result));
        }
    }

    /** One at a time, since grounding takes memory. */
    private synchronized Graph graphOf(Assignment role, Path trace) {
        return Resident.isNeededFor(role)
                ? TracedGraphs.sharedBy(role.getAgent(), trace)
                : TracedGraphs.rebuild(role, trace)
                        .orElseThrow(() -> new ConflictResponse("the agents have not finished their dis-RPG"));
    }

    private void trace(Context request) throws IOException {
        TaskLookup.Task task = tasks.of(request);
        Optional<String> view = task.view(request);
        request.result(view.isPresent() ? extract(traceOf(task), view.get()) : Files.newInputStream(traceOf(task)))
                .contentType("application/octet-stream")
                .header("Content-Disposition", "attachment; filename=\"" + task.id() + ".trace\"");
    }

    /** What one agent sent and received. The file goes when the stream is closed. */
    private static InputStream extract(Path trace, String agent) throws IOException {
        Path file = Files.createTempFile("baton-extract", "");
        try (TraceReader whole = TraceReader.open(trace)) {
            Extract.write(whole, agent, new TraceFile(file, /* withRoleFiles= */ false, TraceFile.UNLIMITED));
            return Files.newInputStream(file, StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException | RuntimeException e) {
            Files.delete(file);
            throw e;
        }
    }

    private static Path traceOf(TaskLookup.Task task) {
        return task.trace().orElseThrow(() -> new NotFoundResponse(Traces.NONE));
    }
}
