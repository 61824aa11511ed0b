package dev.baton.manager.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.Yaml;

/** The console's own files, which hold no data and so need no token, and the headers that every answer carries. */
final class Pages {
    private static final String HERE = "/dev/baton/manager/console/";
    private static final String IMPORT_MAP = "<script type=\"importmap\">";
    private static final List<String> WEBJARS = List.of("lit-element", "lit-html", "lit__reactive-element");
    /** No part of it starts with a dot, so it stays within its folder. */
    private static final Pattern FILE = Pattern.compile("(?:\\w[\\w-]*/){0,8}\\w[\\w.-]*\\.(js|css|svg|map)");

    private static final Map<String, String> TYPES =
            Map.of("js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

    private final String index = resource(HERE + "index.html");
    private final String policy = policy(index);

    void addTo(JavalinConfig site) {
        site.routes.before(this::protect);
        site.routes.get("/", this::index);
        site.routes.get(
                "/api/openapi.json", request -> request.json(new Yaml().<Object>load(resource(HERE + "openapi.yaml"))));
        serve(site, "/web", HERE + "web");
        WEBJARS.forEach(
                name -> serve(site, "/lib/" + name, "/META-INF/resources/webjars/" + name + "/" + version(name)));
    }

    private void index(Context request) {
        request.header("Cache-Control", "no-store")
                .contentType("text/html; charset=utf-8")
                .result(index);
    }

    private void protect(Context request) {
        request.header("Content-Security-Policy", policy)
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cross-Origin-Opener-Policy", "same-origin")
                .header("Cross-Origin-Resource-Policy", "same-origin");
    }

    /** The import map is the one inline script, and is allowed by its hash. */
    private static String policy(String index) {
        int start = index.indexOf(IMPORT_MAP) + IMPORT_MAP.length();
        String map = index.substring(start, index.indexOf("</script>", start)).replace("\r\n", "\n");
        String hash = Base64.getEncoder()
                .encodeToString(Hashing.sha256().hashString(map, UTF_8).asBytes());
        return "default-src 'none'; script-src 'self' 'sha256-" + hash
                + "'; style-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
    }

    /** Reads through the class loader. Jetty's static files would each keep an index of the whole jar in memory. */
    private static void serve(JavalinConfig site, String path, String resources) {
        Handler file = request -> send(request, resources);
        site.routes.get(path + "/<file>", file).head(path + "/<file>", file);
    }

    private static void send(Context request, String resources) throws IOException {
        Matcher name = FILE.matcher(request.pathParam("file"));
        try (InputStream in = name.matches() ? Pages.class.getResourceAsStream(resources + "/" + name.group()) : null) {
            if (in == null) {
                throw new NotFoundResponse("there is no such file");
            }
            byte[] content = in.readAllBytes();
            request.header("Cache-Control", "no-cache")
                    .header("ETag", "\"" + Hashing.crc32c().hashBytes(content) + "\"")
                    .contentType(TYPES.getOrDefault(name.group(1), Responses.JSON))
                    .result(content);
        }
    }

    private static String version(String webjar) {
        return resource("/META-INF/maven/org.webjars.npm/" + webjar + "/pom.properties")
                .replaceFirst("(?s).*version=(\\S+).*", "$1");
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Pages.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
