package dev.baton.released;

import static dev.baton.released.Released.FOLDER;
import static dev.baton.released.Released.POST;
import static dev.baton.released.Released.assertPrintsAllOf;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.baton.manager.cli.Await;
import dev.baton.manager.cli.BatonProcess;
import dev.baton.manager.cli.Run;
import dev.baton.manager.cli.User;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/**
 * A network that starts on the release's task store finds all of it, and answers commands and HTTP as the release did.
 * The tests share that network, which has no agents until the second of them.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ReleasedNetworkTest {
    private static final String SOLVED = "1532fc6098ca";
    private static final String UNSOLVABLE = "240347a1f718";
    private static final String WAITING = "9d9338e3a1d9";

    /** The goal is in the dis-RPG but has no plan, and {@code refine} looks for one until it is cancelled. */
    private static final String SEESAW = """
            (define (domain seesaw) (:predicates (left) (right))
              (:action tip-left :precondition (right) :effect (and (left) (not (right))))
              (:action tip-right :precondition (left) :effect (and (right) (not (left)))))""";

    private static final String BOTH_ENDS =
            "(define (problem both) (:domain seesaw) (:init (left)) (:goal (and (left) (right))))";

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final List<BatonProcess> processes = new ArrayList<>();
    private final Surface routes = new Surface();
    private Path home;
    private User user;
    private String console;
    private BatonProcess agent;
    private BatonProcess replay;

    @BeforeAll
    void startOnTheReleasedStore(@TempDir Path folder) throws IOException {
        home = folder;
        Released.copy(FOLDER.resolve("store/tasks"), home.resolve("tasks"));
        BatonProcess up = start("up", "--agents", 0, "--broker-port", 0, "--port", 0, "--home", home);
        replay = start("replay", FOLDER.resolve("traces/refine.trace"), "--web", "--port", 0);
        user = new User(home, up.awaitUrl("is up at"));
        console = up.awaitUrl("console is at");
    }

    @AfterAll
    void stop() {
        processes.forEach(BatonProcess::close);
    }

    @Test
    @Order(1)
    void everyStoredTaskAndTraceIsAsTheReleaseLeftIt() throws IOException {
        Run list = user.baton("tasks", "--format", "json");

        assertPrintsAllOf(list, "store/printed/tasks.json");
        for (String id : list.json().findValuesAsText("id")) {
            assertPrintsAllOf(user.baton("tasks", id, "--format", "json"), "store/printed/" + id + ".json");
        }
        for (String id : List.of(SOLVED, UNSOLVABLE)) {
            HttpRequest trace = request(console, "/api/tasks/" + id + "/trace").build();
            Path download = http.sendAsync(trace, BodyHandlers.ofFile(home.resolve(id)))
                    .join()
                    .body();
            assertThat(messagesOf(download))
                    .isNotEmpty()
                    .isEqualTo(messagesOf(FOLDER.resolve("store/tasks/" + id + ".0.trace")));
        }
    }

    @Test
    @Order(2)
    void theWaitingTaskIsSolvedWithItsOwnFilesAndOptions() throws IOException {
        agent = start("agent", "--broker", user.url(), "--port", 0, "--home", home);
        start("agent", "--broker", user.url(), "--home", home);
        Await.until(
                "the task has ended",
                () -> !List.of("waiting", "running")
                        .contains(task(WAITING).get("status").asText()));

        assertThat(task(WAITING).get("seed").asInt()).isEqualTo(11);
        assertThat(User.plan(user.baton("tasks", WAITING, "--format", "json")))
                .isEqualTo(
                        User.plan(Run.baton("solve", POST, "--strategy", "refine", "--seed", 11, "--format", "json")));
    }

    @Test
    @Order(3)
    void theCommandsOfANetworkKeepTheirExitStatusesAndJson() throws IOException {
        Path domain = Files.writeString(home.resolve("seesaw.pddl"), SEESAW);
        Path problem = Files.writeString(home.resolve("both.pddl"), BOTH_ENDS);
        CompletableFuture<Run> endless =
                user.start("solve", domain, problem, "--strategy", "refine", "--format", "json");
        Await.until(
                "an agent has the task",
                () -> json(send("/api/agents")).findValuesAsText("role").contains("both"));
        Map<String, Run> runs = new LinkedHashMap<>();
        runs.put("agents", user.baton("agents", "--format", "json"));
        runs.put("tasks", user.baton("tasks", "--format", "json"));
        String id = runs.get("agents").json().findValue("task").asText();
        Await.until("its search has begun", () -> task(id).get("rounds").asInt() > 0);
        runs.put("tasks ID, open", user.baton("tasks", id, "--format", "json"));
        runs.put("cancel", user.baton("cancel", id));
        runs.put("solve, cancelled", endless.join());
        runs.put("tasks ID, solved", user.baton("tasks", WAITING, "--format", "json"));
        runs.put("tasks ID, unsolvable", user.baton("tasks", UNSOLVABLE, "--format", "json"));
        runs.put("tasks ID, unknown", user.baton("tasks", "0"));

        Surface commands = new Surface();
        runs.forEach((heading, run) -> {
            commands.add(heading, "exit status " + run.status());
            commands.addFields(heading, run.out().startsWith("{") ? Released.values(run.out()) : List.of());
        });
        commands.assertKeepsReleased("network-commands.txt");
    }

    @Test
    @Order(4)
    void everyRouteKeepsItsMethodStatusAndFields() throws IOException {
        askAboutTheServers();
        askAboutTasks();
        handInTasks();
        askAboutTraces();

        routes.assertKeepsReleased("http.txt");
    }

    private void askAboutTheServers() {
        Await.until("all agents are idle", () -> !send("/api/agents").body().contains("busy"));
        Stream.of("/", "/health", "/api/console", "/api/agents", "/api/scenarios")
                .forEach(path -> get(path, ""));
        get("/api/scenarios/{name}", "transport-example");
        addEvents("/api/events", "", "tasks");
        add("GET /health of an agent", send(request(agent.awaitUrl("metrics are at"), "/health")));
        add("GET /api/console of replay --web", send(request(replay.awaitUrl("replay is at"), "/api/console")));
        add(
                "GET /api/agents without the token",
                send(request(console, "/api/agents").setHeader("Authorization", "")));

        json(send("/api/openapi.json"))
                .get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry(
                        (method, unused) -> routes.add("GET /api/openapi.json", "describes " + method + " " + path)));
        send("/metrics")
                .body()
                .lines()
                .filter(line -> line.startsWith("baton_") || line.startsWith("# TYPE baton_"))
                .forEach(line -> routes.add("GET /metrics", line.replaceFirst(" [\\d.E-]+$", "")));
    }

    private void askAboutTasks() {
        get("/api/tasks", "");
        // A quick run may end before an estimate is sampled. The stored one has some.
        get("/api/tasks/{id}", SOLVED);
        for (String route : List.of(
                "/plan",
                "/plan?view=bob",
                "/plan?format=ipc",
                "/plan?format=svg",
                "/plan?format=dot",
                "/graph",
                "/graph?view=bob&format=svg",
                "/graph?format=dot",
                "/trace",
                "/trace?view=bob")) {
            get("/api/tasks/{id}" + route, WAITING);
        }
        addEvents("/api/tasks/{id}/events", SOLVED, "end");
        add("GET /api/tasks/{id}/plan, unsolvable", send("/api/tasks/" + UNSOLVABLE + "/plan"));
        add("GET /api/tasks/{id}, unknown", send("/api/tasks/0"));
    }

    private void handInTasks() throws IOException {
        List<Map<String, String>> files = new ArrayList<>();
        for (String name : List.of("courier.pddl", "north.pddl", "south.pddl")) {
            files.add(Map.of("name", name, "text", Files.readString(POST.resolve(name))));
        }
        Map<String, Object> everyField = Map.of(
                "title",
                "Post",
                "files",
                files,
                "agents",
                List.of(Map.of("name", "ann", "domain", "courier.pddl", "problem", "north.pddl")),
                "residents",
                List.of("bob"),
                "strategy",
                "forward",
                "seed",
                1,
                "timeout",
                600,
                "improve",
                1);
        Map<String, Object> faulty = Map.of("files", List.of(Map.of("name", "domain.pddl", "text", "(define (")));

        add("POST /api/check", post("/api/check", body(Map.of("scenario", "transport-example", "timeout", 5))));
        add("POST /api/check, faulty files", post("/api/check", body(faulty)));
        add("POST /api/tasks, faulty files", post("/api/tasks", body(faulty)));
        add("POST /api/tasks, malformed", post("/api/tasks", BodyPublishers.ofString("{")));
        String task = "/api/tasks/"
                + json(add("POST /api/tasks", post("/api/tasks", body(everyField))))
                        .path("id")
                        .asText();
        add("GET /api/tasks/{id}, open", send(task));
        add("GET /api/tasks/{id}/plan, open", send(task + "/plan"));
        add("POST /api/tasks/{id}/cancel", post(task + "/cancel", BodyPublishers.noBody()));
        add("POST /api/tasks/{id}/rerun", post(task + "/rerun", BodyPublishers.noBody()));
    }

    private void askAboutTraces() throws IOException {
        BodyPublisher file = BodyPublishers.ofFile(FOLDER.resolve("traces/refine.trace"));
        String id = json(add("POST /api/traces?title=Post", post("/api/traces?title=Post", file)))
                .path("id")
                .asText();
        Await.until(
                "the trace is read",
                () -> !json(send("/api/traces/" + id)).path("more").asBoolean());
        get("/api/traces/{id}", id);
        get("/api/traces/{id}/messages?view=bob&from=2&count=3", id);

        Map<String, JsonNode> lastOfEachType = new LinkedHashMap<>();
        json(send("/api/traces/" + id + "/messages"))
                .get("messages")
                .forEach(line -> lastOfEachType.put(line.get("type").asText(), line.get("position")));
        routes.addFields(
                "GET /api/traces/{id}/messages/{position}",
                lastOfEachType.values().stream()
                        .map(position -> json(send("/api/traces/" + id + "/messages/" + position)))
                        .toList());
    }

    private void get(String route, String parameter) {
        add("GET " + route, send(route.replaceFirst("\\{\\w+}", parameter)));
    }

    private HttpResponse<String> add(String heading, HttpResponse<String> answer) {
        if (addStatus(heading, answer).equals("application/json")) {
            routes.addFields(heading, Released.values(answer.body()));
        }
        return answer;
    }

    /** Returns the media type. */
    private String addStatus(String heading, HttpResponse<?> answer) {
        String type = answer.headers().firstValue("Content-Type").orElse("").replaceFirst(";.*", "");
        routes.add(heading, answer.statusCode() + " " + type);
        return type;
    }

    /** Reads a stream of events up to the first with this name. */
    private void addEvents(String route, String id, String last) {
        HttpResponse<Stream<String>> answer = http.sendAsync(
                        request(console, route.replace("{id}", id)).build(), BodyHandlers.ofLines())
                .join();
        addStatus("GET " + route, answer);
        Map<String, String> latest = new LinkedHashMap<>();
        try (Stream<String> body = answer.body()) {
            Iterator<String> lines = body.iterator();
            while (!latest.containsKey(last) && lines.hasNext()) {
                String line = lines.next();
                if (line.startsWith("event: ")) {
                    latest.put(line.substring("event: ".length()), lines.next().substring("data: ".length()));
                }
            }
        }
        latest.forEach((event, data) -> {
            routes.add("GET " + route, "event " + event);
            routes.addFields("GET " + route + ", event " + event, Released.values(data));
        });
    }

    private JsonNode task(String id) {
        return json(send("/api/tasks/" + id));
    }

    private HttpResponse<String> post(String path, BodyPublisher body) {
        return send(request(console, path).POST(body));
    }

    private HttpResponse<String> send(String path) {
        return send(request(console, path));
    }

    private HttpResponse<String> send(HttpRequest.Builder request) {
        return http.sendAsync(request.build(), BodyHandlers.ofString()).join();
    }

    /** A request to the server that printed this link, with the link's token. */
    private static HttpRequest.Builder request(String link, String path) {
        return HttpRequest.newBuilder(URI.create(link).resolve(path))
                .header("Authorization", "Bearer " + link.replaceFirst(".*token=", ""));
    }

    private static BodyPublisher body(Object json) {
        return BodyPublishers.ofString(new ObjectMapper().valueToTree(json).toString());
    }

    private static JsonNode json(HttpResponse<String> answer) {
        return Released.values(answer.body()).get(0);
    }

    private static String messagesOf(Path trace) {
        return Run.baton("trace", "show", trace, "--format", "json").out();
    }

    private BatonProcess start(Object... args) throws IOException {
        BatonProcess process = BatonProcess.start(home, args);
        processes.add(process);
        return process;
    }
}
