package dev.baton.manager.operations;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Serves {@code /health} and {@code /metrics} from the JDK's own web server, which every process can afford. */
public final class Endpoint implements AutoCloseable {
    private static final int THREADS = 4;
    private static final String REQUEST_SECONDS = "10";
    private static final String TEXT = "text/plain; charset=utf-8";
    private static final String PROMETHEUS = "text/plain; version=0.0.4; charset=utf-8";

    private record Answer(int status, String type, String body) {}

    private final String host;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);

    /** Takes the port at once, so that a process that cannot have it stops before it has started anything. */
    public Endpoint(String bind, int port) throws IOException {
        // Otherwise a client that never ends its request would keep one of the threads.
        System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", REQUEST_SECONDS);
        host = bind.contains(":") ? "[" + bind + "]" : bind;
        server = HttpServer.create(new InetSocketAddress(bind, port), 0);
        server.setExecutor(threads);
        server.start();
    }

    public void serve(Vitals vitals) {
        server.createContext("/", exchange -> send(exchange, answer(exchange, vitals)));
    }

    public String url() {
        return "http://" + host + ":" + server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private static Answer answer(HttpExchange request, Vitals vitals) {
        if (!request.getRequestMethod().equals("GET") && !isHead(request)) {
            request.getResponseHeaders().set("Allow", "GET, HEAD");
            return new Answer(HTTP_BAD_METHOD, TEXT, "Use GET.\n");
        }
        return switch (request.getRequestURI().getPath()) {
            case "/health" -> health(vitals.health());
            case "/metrics" -> new Answer(HTTP_OK, PROMETHEUS, vitals.metrics());
            default -> new Answer(HTTP_NOT_FOUND, TEXT, "There are /health and /metrics.\n");
        };
    }

    private static Answer health(Map<String, Boolean> parts) {
        boolean healthy = !parts.containsValue(false);
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("status", healthy ? "up" : "down");
        parts.forEach((part, up) -> json.put(part, up ? "up" : "down"));
        return new Answer(healthy ? HTTP_OK : HTTP_UNAVAILABLE, "application/json", json + "\n");
    }

    private static void send(HttpExchange exchange, Answer answer) throws IOException {
        try (exchange) {
            byte[] body = answer.body().getBytes(UTF_8);
            exchange.getResponseHeaders().set("Content-Type", answer.type());
            exchange.sendResponseHeaders(answer.status(), isHead(exchange) ? -1 : body.length);
            if (!isHead(exchange)) {
                exchange.getResponseBody().write(body);
            }
        }
    }

    private static boolean isHead(HttpExchange request) {
        return request.getRequestMethod().equals("HEAD");
    }
}
