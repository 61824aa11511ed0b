package dev.baton.manager.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hashing;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.yaml.snakeyaml.Yaml;

/** The console's own files, which hold no data and so need no token, and the headers that every answer carries. */
final class Pages {
    private static final String HERE = "/dev/baton/manager/console/";
    private static final String IMPORT_MAP = "<script type=\"importmap\">";
    private static final List<String> WEBJARS = List.of("lit-element", "lit-html", "lit__reactive-element");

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

    private static void serve(JavalinConfig site, String path, String resources) {
        site.staticFiles.add(files -> {
            files.hostedPath = path;
            files.directory = resources;
            files.headers = Map.of("Cache-Control", "no-cache");
        });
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
