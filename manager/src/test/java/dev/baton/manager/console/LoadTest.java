package dev.baton.manager.console;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.baton.agent.transport.CloseStack;
import dev.baton.broker.BrokerSettings;
import dev.baton.broker.StandaloneBroker;
import dev.baton.manager.cli.Await;
import dev.baton.manager.cli.BatonProcess;
import dev.baton.manager.cli.Run;
import dev.baton.manager.cli.User;
import dev.baton.manager.cli.common.ExitStatus;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** A manager in a process of its own, with a heap of 96 MB, is asked for more than that holds. */
@Tag("slow")
@EnabledIfSystemProperty(named = "slow", matches = "true")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LoadTest {
    private static final String DOMAIN =
            "(define (domain d) (:predicates (r ?a ?b) (done)) (:action go :effect (done)))";

    private final CloseStack opened = new CloseStack();
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private User user;
    private BatonProcess manager;
    private URI site;
    private String token;

    @BeforeAll
    void start(@TempDir Path home) throws IOException {
        StandaloneBroker broker = opened.keep(StandaloneBroker.start(BrokerSettings.loopback(home, 0)));
        user = new User(home, broker.url());
        manager = opened.keep(BatonProcess.startWith(
                Map.of("_JAVA_OPTIONS", "-Xmx96m"),
                home,
                "manager",
                "--port",
                0,
                "--broker",
                user.url(),
                "--home",
                home));
        site = URI.create(manager.awaitUrl("console is at"));
        token = Files.readString(home.resolve("console/token")).strip();
        Await.until("it is healthy", () -> get("/health").statusCode() == 200);
    }

    @AfterAll
    void stop() {
        opened.close();
    }

    @Test
    void largeUploadsTakeTurnsOrAreToldToComeBack() throws IOException {
        String draft = draft(230);
        List<CompletableFuture<HttpResponse<String>>> uploads =
                Stream.generate(() -> post(draft)).limit(8).toList();

        Await.until("all are answered", () -> {
            assertThat(get("/health").statusCode()).isEqualTo(200);
            return uploads.stream().allMatch(CompletableFuture::isDone);
        });

        assertThat(uploads.stream().map(CompletableFuture::join))
                .anyMatch(answer -> answer.statusCode() == 201)
                .allMatch(answer -> answer.statusCode() == 201 || isBusy(answer));
        assertThat(manager.text()).doesNotContain("memory", "Lost the connection");
    }

    @Test
    void aTaskThatTheHeapCannotHoldIsRefusedOverHttpAndOverTheBroker() throws IOException {
        HttpResponse<String> answer = post(draft(340)).join();
        Run run = user.baton(
                "solve",
                "--agent",
                "a",
                Files.writeString(user.home().resolve("d.pddl"), DOMAIN),
                Files.writeString(user.home().resolve("p.pddl"), problem(1) + "\n;" + "x".repeat(25_000_000)));

        assertThat(answer.statusCode()).isEqualTo(413);
        assertThat(run.status()).isEqualTo(ExitStatus.NETWORK_FAILURE);
        assertThat(List.of(answer.body(), run.err()))
                .allMatch(text -> text.contains("too large for the manager's heap"));
    }

    @Test
    void stalledUploadsLeaveThreadsForHealth() throws IOException {
        String head = "POST /api/traces HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer " + token
                + "\r\nContent-Length: 9\r\n\r\n";
        try (CloseStack stalled = new CloseStack()) {
            for (int upload = 0; upload < 2 * RequestLimit.MOST_REQUESTS; upload++) {
                stalled.keep(new Socket(site.getHost(), site.getPort()))
                        .getOutputStream()
                        .write(head.getBytes(US_ASCII));
            }

            Await.until("the API is busy", () -> isBusy(get("/api/agents")));
            assertThat(get("/health").statusCode()).isEqualTo(200);
        }
        Await.until("the API is free", () -> get("/api/agents").statusCode() == 200);
    }

    private static boolean isBusy(HttpResponse<String> answer) {
        return answer.statusCode() == 503
                && answer.headers().firstValue("Retry-After").isPresent()
                && answer.body().contains("try again");
    }

    private static String draft(int objects) throws IOException {
        return new ObjectMapper()
                .writeValueAsString(Map.of(
                        "files",
                                List.of(
                                        Map.of("name", "d.pddl", "text", DOMAIN),
                                        Map.of("name", "p.pddl", "text", problem(objects))),
                        "agents", List.of(Map.of("name", "a", "domain", "d.pddl", "problem", "p.pddl"))));
    }

    /** It has a fact for each pair of objects. */
    private static String problem(int objects) {
        String names = IntStream.range(0, objects).mapToObj(name -> "p" + name).collect(Collectors.joining(" "));
        String facts = IntStream.range(0, objects * objects)
                .mapToObj(pair -> "(r p" + pair / objects + " p" + pair % objects + ")")
                .collect(Collectors.joining(" "));
        return "(define (problem p) (:domain d) (:objects " + names + ") (:init " + facts + ") (:goal (done)))";
    }

    private CompletableFuture<HttpResponse<String>> post(String draft) {
        return send(request("/api/tasks").POST(HttpRequest.BodyPublishers.ofString(draft)));
    }

    private HttpResponse<String> get(String path) {
        return send(request(path)).join();
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(site.resolve(path)).header("Authorization", "Bearer " + token);
    }

    private CompletableFuture<HttpResponse<String>> send(HttpRequest.Builder request) {
        return http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
    }
}
