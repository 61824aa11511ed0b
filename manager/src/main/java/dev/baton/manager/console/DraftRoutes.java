package dev.baton.manager.console;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.baton.manager.network.HeapBudget;
import dev.baton.manager.network.pool.Manager;
import dev.baton.manager.solve.PreparedTask;
import io.javalin.config.RoutesConfig;
import io.javalin.http.BadRequestResponse;
import io.javalin.http.ContentTooLargeResponse;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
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
        uploads.readDraft(request, draft -> read(draft, action));
    }

    private void read(Draft draft, BiConsumer<Draft, DraftFolder> action) throws IOException {
        if (!draft.scenario().isEmpty() && !draft.files().isEmpty()) {
            throw new BadRequestResponse("give either `scenario` or `files`, not both");
        }
        List<Draft.File> files = draft.scenario().isEmpty() ? draft.files() : scenarios.files(draft.scenario());
        long bytes = heapFor(files, draft.agents());
        if (!manager.heap().fits(bytes)) {
            throw new ContentTooLargeResponse(HeapBudget.describeTooLarge());
        }
        HeapBudget.Share share = manager.heap().take(bytes, RequestLimit.PATIENCE);
        try (share;
                DraftFolder folder = new DraftFolder(draft)) {
            folder.add(files);
            action.accept(draft, folder);
        }
    }

    /** A file is read once for each agent that is given it. */
    private static long heapFor(List<Draft.File> files, List<Draft.Agent> agents) {
        Multiset<String> uses = HashMultiset.create();
        agents.forEach(agent -> uses.addAll(List.of(agent.domain(), agent.problem())));
        return files.stream()
                .mapToLong(file -> Math.max(1, uses.count(file.name())) * HeapBudget.forParsing(file.text()))
                .sum();
    }
}
