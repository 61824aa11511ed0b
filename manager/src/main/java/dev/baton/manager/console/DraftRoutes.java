package dev.baton.manager.console;

import dev.baton.manager.network.pool.Manager;
import dev.baton.manager.solve.PreparedTask;
import io.javalin.config.RoutesConfig;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.function.BiConsumer;

/** From files to a task: the bundled scenarios, checking a draft, and handing it in. */
record DraftRoutes(Manager manager, Scenarios scenarios, Uploads uploads) {
    void addTo(RoutesConfig routes) {
        routes.get("/api/scenarios", request -> request.json(Map.of("scenarios", scenarios.list())));
        routes.get(
                "/api/scenarios/<name>",
                request -> request.json(Map.of("files", scenarios.files(request.pathParam("name")))));
        routes.post(
                "/api/check", request -> read(request, (draft, folder) -> request.json(DraftCheck.of(draft, folder))));
        routes.post(
                "/api/tasks",
                request -> read(
                        request,
                        (draft, folder) -> TaskRoutes.created(
                                request,
                                manager.submit(PreparedTask.of(draft.request(folder::load))
                                        .submission()))));
    }

    private void read(Context request, BiConsumer<Draft, DraftFolder> action) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        uploads.copy(request, body);
        Draft draft = Draft.parse(body.toByteArray());
        if (!draft.scenario().isEmpty() && !draft.files().isEmpty()) {
            throw new BadRequestResponse("give either `scenario` or `files`, not both");
        }
        try (DraftFolder folder = new DraftFolder(draft)) {
            folder.add(draft.scenario().isEmpty() ? draft.files() : scenarios.files(draft.scenario()));
            action.accept(draft, folder);
        }
    }
}
