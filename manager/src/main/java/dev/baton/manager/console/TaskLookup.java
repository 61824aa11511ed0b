package dev.baton.manager.console;

import dev.baton.agent.hosting.Resident;
import dev.baton.agent.language.syntax.Word;
import dev.baton.manager.network.HeapBudget;
import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.network.pool.Manager;
import dev.baton.schema.Assignment;
import dev.baton.schema.Submission;
import dev.baton.schema.TaskRecord;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.NotFoundResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Finds the task, and the agent in it, that a request names. */
record TaskLookup(Manager manager) {
    /** Loading copies the files, and running a task again copies them a few times more. */
    private static final int LOADING_FACTOR = 6;

    /** A task that the manager knows. */
    record Task(String id, TaskRecord record, Submission submission, Optional<Path> trace) {
        List<String> roster() {
            return record.getStatus().getRoster();
        }

        boolean isOpen() {
            return !TaskRecords.hasEnded(record.getStatus());
        }

        List<String> residents() {
            return submission.getAssignments().stream()
                    .filter(Resident::isNeededFor)
                    .map(role -> roster().get(role.getAgent()))
                    .toList();
        }

        Optional<String> view(Context request) {
            return TaskLookup.view(request, roster());
        }

        /** The role of the agent of this name, in whatever case it is written. */
        Assignment role(String agent) {
            return submission.getAssignments().get(place(agent, roster()));
        }
    }

    /** For a route that loads the task's files. */
    Handler loading(Handler route) {
        return withRoom(LOADING_FACTOR, route);
    }

    /** For one that parses them too. */
    Handler parsing(Handler route) {
        return withRoom(HeapBudget.PARSING_FACTOR, route);
    }

    TaskRecord record(Context request) {
        String id = request.pathParam("id");
        return manager.record(id).orElseThrow(() -> new NotFoundResponse("there is no task `" + id + "`"));
    }

    Task of(Context request) {
        TaskRecord record = record(request);
        String id = record.getStatus().getTask();
        return new Task(id, record, manager.submission(id), manager.trace(id));
    }

    /** The agent whose view the request asks for, as the roster spells it. */
    static Optional<String> view(Context request, List<String> roster) {
        return Optional.ofNullable(request.queryParam("view")).map(name -> roster.get(place(name, roster)));
    }

    private static int place(String agent, List<String> roster) {
        int place = roster.stream().map(Word::fold).toList().indexOf(Word.fold(agent));
        if (place < 0) {
            throw new NotFoundResponse(
                    "there is no agent `" + agent + "` to view; the task has " + String.join(", ", roster));
        }
        return place;
    }

    private Handler withRoom(int factor, Handler route) {
        return request -> {
            long bytes = factor * manager.submissionBytes(request.pathParam("id"));
            HeapBudget.Share share = manager.heap().take(bytes, RequestLimit.PATIENCE);
            try (share) {
                route.handle(request);
            }
        };
    }
}
