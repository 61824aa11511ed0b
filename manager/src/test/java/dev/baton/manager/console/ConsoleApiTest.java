package dev.baton.manager.console;

import static dev.baton.manager.console.ConsoleSite.json;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.baton.manager.cli.Run;
import dev.baton.manager.network.agent.StandaloneAgent;
import dev.baton.schema.RoleFile;
import dev.baton.schema.Submission;
import io.javalin.Javalin;
import io.javalin.http.HandlerType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ConsoleApiTest {
    private static final Map<String, Object> EXAMPLE = Map.of("scenario", "transport-example");
    private static final String DOMAIN =
            "(define (domain tea) (:predicates (hot) (sweet)) (:action boil :effect (hot)))";

    private ConsoleSite site;
    private String solved;

    @BeforeAll
    void start(@TempDir Path home) throws IOException {
        site = new ConsoleSite(home);
        solved = site.run(EXAMPLE);
    }

    @AfterAll
    void stop() {
        site.close();
    }

    @Nested
    class Guards {
        @Test
        void everyRouteIsDescribedAndNeedsTheToken() {
            List<String> described = new ArrayList<>();
            site.json("/api/openapi.json")
                    .get("paths")
                    .properties()
                    .forEach(path -> path.getValue()
                            .fieldNames()
                            .forEachRemaining(
                                    method -> described.add(method.toUpperCase(Locale.ROOT) + " " + path.getKey())));

            assertThat(described).containsExactlyInAnyOrderElementsOf(servedRoutes());
            for (String route : described) {
                String[] words = route.replaceAll("\\{\\w+}", solved).split(" ", -1);
                HttpRequest.Builder request = site.anonymous(words[1]).method(words[0], BodyPublishers.noBody());
                assertThat(site.send(request).statusCode()).as(route).isEqualTo(401);
                assertThat(site.send(request.header("Authorization", "Bearer wrong"))
                                .statusCode())
                        .as(route)
                        .isEqualTo(401);
            }
        }

        @Test
        void theLinkSetsNoCookieAndOtherSitesAreRefused() {
            HttpRequest.Builder cancel =
                    site.request("/api/tasks/" + solved + "/cancel").POST(BodyPublishers.noBody());

            assertThat(site.send(site.anonymous("/?token=" + site.token))
                            .headers()
                            .firstValue("Set-Cookie"))
                    .isEmpty();
            assertThat(site.send(cancel.copy().header("Origin", site.endpoint.url()))
                            .statusCode())
                    .isEqualTo(200);
            assertThat(site.send(cancel.copy().header("Origin", "http://elsewhere.example"))
                            .statusCode())
                    .isEqualTo(403);
            assertThat(site.send(cancel.copy().header("Sec-Fetch-Site", "same-site"))
                            .statusCode())
                    .isEqualTo(403);
        }

        @Test
        void pagesScriptsAndPicturesCarryThePolicy() {
            for (String path : List.of("/", "/web/app.js", "/api/tasks/" + solved + "/plan?format=svg")) {
                assertThat(site.get(path)
                                .headers()
                                .firstValue("Content-Security-Policy")
                                .orElseThrow())
                        .contains("default-src 'none'", "frame-ancestors 'none'")
                        .doesNotContain("unsafe");
            }
        }

        @Test
        void thePagesFilesAreServedWithTheirTypesAndNoOtherResourceIs() {
            HttpResponse<String> script = site.get("/lib/lit-html/directives/repeat.js");
            String tag = script.headers().firstValue("ETag").orElseThrow();

            assertThat(script.headers().firstValue("Content-Type").orElseThrow())
                    .startsWith("text/javascript");
            assertThat(site.send(site.anonymous("/lib/lit-html/directives/repeat.js")
                                    .header("If-None-Match", tag))
                            .statusCode())
                    .isEqualTo(304);
            for (String path : List.of("/web/none.js", "/web/core", "/web/..%2fweb/app.js", "/web/..%2fopenapi.yaml")) {
                assertThat(site.get(path).statusCode()).as(path).isIn(400, 404);
            }
        }

        @ParameterizedTest
        @ValueSource(strings = {"/api/tasks", "/api/traces"})
        void anUploadOverTheLimitIsRefusedWhetherOrNotItStatesItsSize(String path) {
            byte[] body = new byte[ConsoleSite.MOST_UPLOAD_BYTES + 1];

            for (var content : List.of(
                    BodyPublishers.ofByteArray(body),
                    BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body)))) {
                HttpResponse<String> answer = site.send(site.request(path).POST(content));
                assertThat(answer.statusCode()).isEqualTo(413);
                assertThat(answer.body()).contains("--max-upload-size");
            }
        }

        @Test
        void noNameInAnUploadReachesARealFile(@TempDir Path folder) throws IOException {
            Path real = Files.writeString(folder.resolve("real.pddl"), DOMAIN);
            String scenario = "{version: 1, domain: '%s', problem: '%s'}".formatted(real, real);

            assertThat(site.post("/api/tasks", files("scenario.yaml", scenario)).body())
                    .contains("there is no file");
            for (String name : List.of(folder.resolve("new.pddl").toString(), "../new.pddl", "a/../../new.pddl", "")) {
                assertThat(site.post("/api/tasks", files(name, DOMAIN)).body()).contains("within the task's folder");
            }
            assertThat(site.post("/api/tasks", files("a", "", "a/b", "")).body())
                    .contains("clashes");
            assertThat(folder.resolve("new.pddl")).doesNotExist();
        }

        @ParameterizedTest
        @CsvSource(delimiter = '|', textBlock = """
                {                                                  | 400 | not JSON
                null                                               | 400 | must be a JSON object
                {"sede": 1}                                        | 400 | `sede` is no field
                {"files": [null]}                                  | 400 | `files`
                {"scenario": "transport-example", "timeout": 0}    | 400 | positive number
                {"scenario": "transport-example", "strategy": "x"} | 400 | auto, refine or forward
                {"scenario": "../console"}                         | 404 | no scenario
                {}                                                 | 422 | no agents
                """)
        void aBadDraftIsExplained(String body, int status, String reason) {
            HttpResponse<String> answer = site.send(site.request("/api/tasks").POST(BodyPublishers.ofString(body)));

            assertThat(answer.statusCode()).isEqualTo(status);
            assertThat(json(answer).get("error").asText()).contains(reason);
        }

        private List<String> servedRoutes() {
            return Javalin.create(site.console::addTo).unsafe.internalRouter.allHttpHandlers().stream()
                    .map(parsed -> parsed.endpoint)
                    .filter(route -> route.path.startsWith("/api/") && !route.method.equals(HandlerType.BEFORE))
                    .map(route -> route.method.name() + " "
                            + route.path.replace('<', '{').replace('>', '}'))
                    .toList();
        }
    }

    @Nested
    class Damage {
        @Test
        void aDamagedTaskIsListedSoHasNoPlanAndCanBeRemoved() throws IOException {
            String task = "/api/tasks/" + site.run(EXAMPLE);
            Path file = site.home.resolve(task.replace("/api/", "") + ".submission");
            Files.writeString(file, Files.readString(file, ISO_8859_1).replace("Coast", "Boast"), ISO_8859_1);

            assertThat(site.json(task).get("status").asText()).isEqualTo("damaged");
            assertThat(site.json("/api/tasks").findValuesAsText("status")).containsOnlyOnce("damaged");
            for (HttpResponse<String> answer :
                    List.of(site.get(task + "/plan"), site.post(task + "/rerun", Map.of()))) {
                assertThat(answer.statusCode()).isEqualTo(409);
                assertThat(answer.body()).contains(".submission does not match its checksum");
            }
            assertThat(site.send(site.request("/api/tasks/" + solved).DELETE()).statusCode())
                    .isEqualTo(409);
            assertThat(site.send(site.request(task).DELETE()).statusCode()).isEqualTo(204);
            assertThat(site.get(task).statusCode()).isEqualTo(404);
            assertThat(file).doesNotExist();
        }
    }

    @Nested
    class Drafts {
        @Test
        void anErrorComesWithItsPlaceAndThePairing() {
            JsonNode review =
                    json(site.post("/api/check", files("d.pddl", DOMAIN, "in/problem-ann.pddl", problem("hto"))));

            assertThat(review.get("findings"))
                    .singleElement()
                    .asString()
                    .contains("\"severity\":\"error\",\"file\":\"in/problem-ann.pddl\",\"line\":2,\"column\":9", "hto")
                    .doesNotContain("^");
            assertThat(review.get("pairing"))
                    .hasToString("[{\"name\":\"ann\",\"domain\":\"d.pddl\",\"problem\":\"in/problem-ann.pddl\"}]");
            assertThat(review.get("task").isNull()).isTrue();
        }

        @Test
        void aDoubtfulPairingIsOfferedAndCanBeConfirmed() {
            Map<String, Object> draft = files("d.pddl", DOMAIN, "p1.pddl", problem("hot"), "p2.pddl", problem("hot"));
            JsonNode guess = json(site.post("/api/check", draft));
            JsonNode confirmed =
                    json(site.post("/api/check", Map.of("files", draft.get("files"), "agents", guess.get("pairing"))));

            assertThat(guess.at("/findings/0/severity").asText()).isEqualTo("doubt");
            assertThat(confirmed.at("/task/roster")).hasSize(2);
        }

        @Test
        void whatIsSharedWithAResidentIsShown() {
            JsonNode review = json(
                    site.post("/api/check", Map.of("scenario", "transport-example", "residents", List.of("Store"))));

            assertThat(review.at("/task/agents/0/shares/0/with")).hasToString("[\"Store\",\"Upland\"]");
        }
    }

    @Nested
    class Tasks {
        @ParameterizedTest
        @CsvSource({"plan, solve, ipc,", "plan, solve, svg, Upland", "graph, graph, json,", "graph, graph, dot, Store"})
        void resultsAreThoseOfTheCommandLine(String route, String command, String format, String view) {
            Run run = view == null
                    ? Run.baton(command, Run.EXAMPLE, "--format", format)
                    : Run.baton(command, Run.EXAMPLE, "--format", format, "--view", view);

            assertThat(site.get("/api/tasks/%s/%s?format=%s%s"
                                    .formatted(solved, route, format, view == null ? "" : "&view=" + view))
                            .body())
                    .isEqualTo(run.out());
        }

        @Test
        void aViewHoldsNothingPrivateOfAPeer() {
            assertThat(everything(solved, "")).contains("gull", "cellar", "(parked ram)");
            assertThat(everything(solved, "view=Upland"))
                    .contains("(parked ram)")
                    .doesNotContain("gull", "boatyard", "cellar", "bring-out");
        }

        @Test
        void ofAResidentThereIsOnlyWhatItSharedAndItsSteps() {
            try (StandaloneAgent store = site.addResidentStore()) {
                String id = site.run(Map.of("scenario", "transport-example", "residents", List.of("Store")));

                assertThat(store.isConnected()).isTrue();
                assertThat(everything(solved, "")).contains("vacant", "(dock", "(whereabouts cheese) cellar");
                assertThat(everything(id, ""))
                        .contains("bring-out")
                        .doesNotContain("vacant", "(dock", "(whereabouts cheese) cellar");
                assertThat(site.get("/api/tasks/" + id + "/graph?view=Store").body())
                        .contains("\"(= (whereabouts cheese) gate)\", \"level\": 1");
                assertThat(site.get("/api/tasks/" + id + "/plan?view=Store").statusCode())
                        .isEqualTo(403);
            }
        }

        @Test
        void theEventsOfARunEndWithTheBrokersCounts() {
            List<String> events =
                    site.get("/api/tasks/" + solved + "/events").body().lines().toList();
            JsonNode run = ConsoleSite.parse(
                    events.get(events.lastIndexOf("event: run") + 1).substring("data: ".length()));
            JsonNode metrics = site.json("/api/tasks/" + solved + "/plan").get("metrics");

            assertThat(events).containsSubsequence("event: task", "event: run", "event: end");
            assertThat(run.at("/flow/messages")).isEqualTo(metrics.get("messages"));
            assertThat(run.at("/standing/round")).isEqualTo(metrics.get("rounds"));
        }

        @Test
        void aWaitingTaskCanBeCancelledAndRunAgain() {
            String id = json(site.post("/api/tasks", Map.of("residents", List.of("absent"))))
                    .get("id")
                    .asText();

            assertThat(site.get("/api/tasks/" + id + "/plan").statusCode()).isEqualTo(409);
            assertThat(json(site.post("/api/tasks/" + id + "/cancel", ""))
                            .get("status")
                            .asText())
                    .isEqualTo("cancelled");
            JsonNode again = json(site.post("/api/tasks/" + id + "/rerun", ""));
            assertThat(again.get("id").asText()).isNotEqualTo(id);
            assertThat(again.get("detail").asText()).contains("resident agent absent");
        }

        @Test
        void whereThereIsNoPlanThereIsAReasonAndAGraph() {
            String id = site.run(files("d.pddl", DOMAIN, "p.pddl", problem("sweet")));

            assertThat(site.json("/api/tasks/" + id + "/plan").get("reason").asText())
                    .contains("(sweet)");
            assertThat(site.get("/api/tasks/" + id + "/graph").body()).contains("boil");
        }

        @Test
        void aViewDoesNotQuoteAPeersReason() {
            String mine =
                    "(define (domain %s) (:requirements :factored-privacy) (:predicates (hot) (:private (%s))) (:action boil :effect (hot)))";
            String id = site.run(files(
                    "domain-ann.pddl",
                    mine.formatted("ann", "secret"),
                    "problem-ann.pddl",
                    "(define (problem p) (:domain ann) (:init) (:goal (and (hot) (secret))))",
                    "domain-bob.pddl",
                    mine.formatted("bob", "other"),
                    "problem-bob.pddl",
                    "(define (problem p) (:domain bob) (:init) (:goal (hot)))"));

            assertThat(site.get("/api/tasks/" + id + "/plan?view=ann").body()).contains("unsolvable", "(secret)");
            assertThat(site.get("/api/tasks/" + id + "/plan?view=bob").body())
                    .contains("unsolvable")
                    .doesNotContain("secret");
        }

        @Test
        void aViewDoesNotQuoteWhatAPeerRefused() {
            Submission task = site.manager().submission(solved);
            task.getAssignments().get(0).put("problem", new RoleFile("zebra.pddl", "("));
            String id = site.awaitEnd(site.manager().submit(task).getStatus().getTask());

            for (String route : List.of("", "/events", "/plan")) {
                String path = "/api/tasks/" + id + route + "?view=";
                assertThat(site.get(path + "Coast").body()).contains("zebra");
                assertThat(site.get(path + "Upland").body()).contains("failed").doesNotContain("zebra");
            }
        }

        @Test
        void theTraceOfAViewIsAnExtract(@TempDir Path folder) throws IOException {
            Path extract = site.download("/api/tasks/" + solved + "/trace?view=Upland", folder.resolve("t"));
            String id = json(upload(Files.readAllBytes(extract))).get("id").asText();

            assertThat(Run.baton("trace", "show", extract, "--format", "json").out())
                    .contains("parked")
                    .doesNotContain("gull", "cellar");
            assertThat(site.json("/api/traces/" + id).get("extractOf").asText()).isEqualTo("Upland");
            assertThat(site.get("/api/traces/" + id + "?view=Coast").body()).contains("lacks messages of Coast");
        }

        /** All that the pages of a task can ask for. */
        private String everything(String id, String view) {
            int messages = site.json("/api/traces/" + id + "/messages?count=1000&" + view)
                    .get("messages")
                    .size();
            List<String> paths =
                    new ArrayList<>(List.of("plan?", "plan?format=svg&", "graph?", "graph?format=svg&", "events?"));
            paths.replaceAll(path -> "/api/tasks/" + id + "/" + path);
            IntStream.rangeClosed(1, messages)
                    .forEach(position -> paths.add("/api/traces/" + id + "/messages/" + position + "?"));
            return paths.stream()
                    .map(path -> site.get(path + view))
                    .peek(answer ->
                            assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200))
                    .map(HttpResponse::body)
                    .collect(Collectors.joining());
        }
    }

    @Nested
    class Replays {
        @Test
        void theBasePlanGrowsFromTheOpenGoalsToAWholePlan() {
            List<JsonNode> calls = moments(solved, "Call");

            assertThat(calls.get(0).get("sketch").asText())
                    .contains("open  (= (whereabouts cheese) market)")
                    .doesNotContain("step 1");
            assertThat(calls)
                    .map(moment -> moment.get("sketch").asText())
                    .anySatisfy(sketch -> assertThat(sketch)
                            .contains("step "
                                    + site.json("/api/tasks/" + solved + "/plan")
                                            .get("steps")
                                            .size())
                            .doesNotContain("open  "));
        }

        @Test
        void forwardSearchShowsThePathToAGoalState() {
            String id = site.run(Map.of("scenario", "transport-example", "strategy", "forward"));

            assertThat(moments(id, "States"))
                    .map(moment -> moment.get("sketch").asText())
                    .anyMatch(sketch -> sketch.contains("gives (= (whereabouts cheese) market)"));
        }

        @Test
        void aDownloadedTraceCanBeUploadedAndADamagedOneIsExplained(@TempDir Path folder) throws IOException {
            byte[] trace = Files.readAllBytes(site.download("/api/tasks/" + solved + "/trace", folder.resolve("t")));
            String id = json(upload(trace)).get("id").asText();

            assertThat(site.json("/api/traces/" + id + "/messages?count=1000"))
                    .isEqualTo(site.json("/api/traces/" + solved + "/messages?count=1000"));
            HttpResponse<String> refused = upload(Arrays.copyOf(trace, 100));
            assertThat(refused.statusCode()).isEqualTo(422);
            assertThat(refused.body()).doesNotContain("uploads", "Exception");
        }

        private List<JsonNode> moments(String id, String type) {
            return site.json("/api/traces/" + id + "/messages?count=1000")
                    .get("messages")
                    .valueStream()
                    .filter(line -> line.get("type").asText().equals(type))
                    .map(line -> site.json("/api/traces/" + id + "/messages/" + line.get("position")))
                    .filter(moment -> moment.hasNonNull("sketch"))
                    .toList();
        }
    }

    private HttpResponse<String> upload(byte[] trace) {
        return site.send(site.request("/api/traces").POST(BodyPublishers.ofByteArray(trace)));
    }

    private static String problem(String goal) {
        return "(define (problem p) (:domain tea) (:init)\n(:goal (" + goal + ")))";
    }

    /** A draft of names and texts, in turn. */
    private static Map<String, Object> files(String... words) {
        return Map.of(
                "files",
                IntStream.range(0, words.length / 2)
                        .mapToObj(i -> Map.of("name", words[2 * i], "text", words[2 * i + 1]))
                        .toList());
    }
}
