package dev.baton.manager.console;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.broker.SecretFiles;
import dev.baton.manager.network.NetworkException;
import dev.baton.manager.network.pool.Manager;
import dev.baton.manager.network.store.DamagedTaskException;
import dev.baton.manager.network.store.StoreException;
import dev.baton.manager.plan.Stop;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The console of a manager, or of one trace: its pages and its routes, behind a token. */
public final class Console implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Console.class);
    private static final int UNAVAILABLE = HttpStatus.SERVICE_UNAVAILABLE.getCode();

    private final String token;
    private final Traces traces;
    private final Map<String, Object> about;
    private final Consumer<RoutesConfig> networkRoutes;

    private Console(String token, Traces traces, Map<String, Object> about, Consumer<RoutesConfig> networkRoutes) {
        this.token = token;
        this.traces = traces;
        this.about = about;
        this.networkRoutes = networkRoutes;
    }

    /** The token is kept in {@code home}, so that a link and a login outlast a restart. */
    public static Console of(Manager manager, Path home, long mostUploadBytes) throws IOException {
        Uploads uploads = new Uploads(mostUploadBytes);
        Traces traces = new Traces(manager::trace);
        UploadedTraces uploaded = new UploadedTraces(home.resolve("console").resolve("uploads"), traces, uploads);
        TaskLookup tasks = new TaskLookup(manager);
        EventStreams events = new EventStreams();
        return new Console(
                SecretFiles.readOrCreate(home.resolve("console").resolve("token")),
                traces,
                Map.of("mostUploadBytes", mostUploadBytes),
                routes -> {
                    new NetworkRoutes(manager, events).addTo(routes);
                    new DraftRoutes(manager, new Scenarios(), uploads).addTo(routes);
                    new TaskRoutes(tasks, events).addTo(routes);
                    new ResultRoutes(tasks).addTo(routes);
                    routes.post("/api/traces", uploaded::take);
                });
    }

    /** Needs no network, and leaves no file. Throws {@link InputException} if the file is no trace. */
    public static Console of(Path trace) {
        Traces traces = new Traces(task -> Optional.empty());
        String id = traces.add(trace, Objects.toString(trace.getFileName()));
        return new Console(SecretFiles.random(), traces, Map.of("trace", id), routes -> {});
    }

    /** The address that logs a browser in. */
    public String link(String url) {
        return url + "/?token=" + token;
    }

    public void addTo(JavalinConfig site) {
        new Pages().addTo(site);
        site.jetty.modifyServletContextHandler(
                servlets -> servlets.addFilter(new RequestLimit(), "/api/*", EnumSet.of(DispatcherType.REQUEST)));
        site.routes.before("/api/*", new TokenGuard(token)::admit);
        site.routes.get("/api/console", request -> request.json(about));
        networkRoutes.accept(site.routes);
        new TraceRoutes(traces).addTo(site.routes);
        site.routes.exception(
                HttpResponseException.class, (e, request) -> refuse(request, e.getStatus(), e.getMessage()));
        site.routes.exception(
                InputException.class,
                (e, request) -> refuse(request, HttpStatus.UNPROCESSABLE_CONTENT.getCode(), e.getMessage()));
        site.routes.exception(
                DamagedTaskException.class,
                (e, request) -> refuse(request, HttpStatus.CONFLICT.getCode(), e.getMessage()));
        site.routes.exception(NetworkException.class, (e, request) -> refuse(request, UNAVAILABLE, e.getMessage()));
        site.routes.exception(StoreException.class, (e, request) -> refuse(request, UNAVAILABLE, e.getMessage()));
        site.routes.exception(Exception.class, Console::fail);
        site.router.javaLangErrorHandler(Console::failHard);
    }

    /** What a standby answers in the console's place. */
    public static void addStandbyTo(JavalinConfig site) {
        Handler standby = request ->
                refuse(request, UNAVAILABLE, "this manager is a standby, and has no console until it takes over");
        site.routes.get("/", standby);
        Stream.of(HandlerType.GET, HandlerType.POST, HandlerType.DELETE)
                .forEach(method -> site.routes.addHttpHandler(method, "/api/*", standby));
    }

    @Override
    public void close() {
        traces.close();
    }

    private static void fail(Exception cause, Context request) {
        LOG.error("A request for {} failed", request.path(), cause);
        refuse(
                request,
                HttpStatus.INTERNAL_SERVER_ERROR.getCode(),
                Stop.of(cause).reason());
    }

    private static void failHard(HttpServletResponse response, Error error) {
        String reason = Stop.of(error).reason();
        LOG.error("A request failed: {}", reason);
        response.setStatus(HttpStatus.INTERNAL_SERVER_ERROR.getCode());
        response.setContentType(Responses.JSON);
        try {
            new ObjectMapper().writeValue(response.getOutputStream(), Map.of("error", reason));
        } catch (IOException readerGone) {
            LOG.debug("The failure was not answered", readerGone);
        }
    }

    private static void refuse(Context request, int status, @Nullable String reason) {
        if (status == UNAVAILABLE) {
            request.header("Retry-After", RequestLimit.RETRY_SECONDS);
        }
        request.status(status).json(Map.of("error", Objects.toString(reason).replaceFirst("^error: ", "")));
    }
}
