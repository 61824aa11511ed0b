package dev.baton.manager.console;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.baton.agent.hosting.Resident;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.broker.BrokerSettings;
import dev.baton.manager.cli.Await;
import dev.baton.manager.cli.Main;
import dev.baton.manager.cli.Run;
import dev.baton.manager.network.BrokerLogins;
import dev.baton.manager.network.agent.StandaloneAgent;
import dev.baton.manager.network.monitoring.WebServer;
import dev.baton.manager.network.pool.Manager;
import dev.baton.manager.network.processes.OneMachine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A network of three pool agents with its console, all in this process, and a client of its API. */
final class ConsoleSite implements AutoCloseable {
    static final int MOST_UPLOAD_BYTES = 200_000;

    private static final ObjectMapper JSON = new ObjectMapper();

    final Path home;
    final Console console;
    final WebServer endpoint = new WebServer(BrokerSettings.LOOPBACK, 0);
    final String token;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final OneMachine machine;
    private final BrokerLogins access;
    private final List<StandaloneAgent> agents = new ArrayList<>();

    ConsoleSite(Path home) throws IOException {
        this.home = home;
        machine = new OneMachine(Main.class, BrokerSettings.loopback(home, 0), Manager.Settings.DEFAULT);
        access = BrokerLogins.local(home, machine.broker().url());
        List.of("one", "two", "three").forEach(this::addAgent);
        console = Console.of(machine.manager(), home, MOST_UPLOAD_BYTES);
        endpoint.serve(console::addTo);
        token = Files.readString(home.resolve("console/token")).strip();
    }

    Manager manager() {
        return machine.manager();
    }

    StandaloneAgent addAgent(String name) {
        return keep(new StandaloneAgent(access.forPoolAgent(), name, Optional.empty()));
    }

    /** The example's warehouse, which keeps its files to itself. */
    StandaloneAgent addResidentStore() {
        Resident files = Resident.read(
                "Store",
                SourceFile.read(Path.of(Run.EXAMPLE, "warehouse.pddl"), Limits.DEFAULT),
                SourceFile.read(Path.of(Run.EXAMPLE, "store.pddl"), Limits.DEFAULT),
                Limits.DEFAULT);
        return keep(new StandaloneAgent(access.forAgent("Store"), "Store", Optional.of(files)));
    }

    /** Without the token. */
    HttpRequest.Builder anonymous(String path) {
        return HttpRequest.newBuilder(URI.create(endpoint.url() + path));
    }

    HttpRequest.Builder request(String path) {
        return anonymous(path).header("Authorization", "Bearer " + token);
    }

    HttpResponse<String> send(HttpRequest.Builder request) {
        return http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }

    HttpResponse<String> get(String path) {
        return send(request(path));
    }

    Path download(String path, Path file) {
        return http.sendAsync(request(path).build(), HttpResponse.BodyHandlers.ofFile(file))
                .join()
                .body();
    }

    HttpResponse<String> post(String path, Object value) {
        return send(request(path)
                .POST(HttpRequest.BodyPublishers.ofString(
                        JSON.valueToTree(value).toString())));
    }

    JsonNode json(String path) {
        return json(get(path));
    }

    static JsonNode json(HttpResponse<String> response) {
        return parse(response.body());
    }

    static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Hands in a draft, and returns the task's id once it has ended. */
    String run(Object draft) {
        HttpResponse<String> answer = post("/api/tasks", draft);
        if (answer.statusCode() != 201) {
            throw new AssertionError(answer.body());
        }
        return awaitEnd(json(answer).get("id").asText());
    }

    String awaitEnd(String id) {
        Await.until(
                "the task ends",
                () -> !Set.of("waiting", "running")
                        .contains(json("/api/tasks/" + id).get("status").asText()));
        return id;
    }

    @Override
    public void close() {
        endpoint.close();
        console.close();
        agents.forEach(StandaloneAgent::close);
        machine.close();
    }

    private StandaloneAgent keep(StandaloneAgent agent) {
        agents.add(agent);
        return agent;
    }
}
