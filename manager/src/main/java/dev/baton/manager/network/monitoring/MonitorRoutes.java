package dev.baton.manager.network.monitoring;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Map;

/** Serves {@code /health} and {@code /metrics}, which need no login. */
public record MonitorRoutes(ProcessMonitor monitor) {
    private static final String PROMETHEUS = "text/plain; version=0.0.4; charset=utf-8";

    public void addTo(JavalinConfig site) {
        site.routes.get("/health", this::health).head("/health", this::health);
        site.routes.get("/metrics", request -> request.contentType(PROMETHEUS).result(monitor.metrics()));
    }

    private void health(Context request) {
        Map<String, Boolean> parts = monitor.health();
        boolean healthy = !parts.containsValue(false);
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("status", healthy ? "up" : "down");
        parts.forEach((part, up) -> json.put(part, up ? "up" : "down"));
        if (monitor.isStandby()) {
            json.put("manager", "standby");
        }
        monitor.reason().ifPresent(reason -> json.put("reason", reason));
        request.status(healthy ? HttpStatus.OK : HttpStatus.SERVICE_UNAVAILABLE)
                .contentType("application/json")
                .result(json + "\n");
    }
}
