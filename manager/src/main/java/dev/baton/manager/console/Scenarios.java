package dev.baton.manager.console;

import com.google.common.base.Suppliers;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.manager.task.TaskLoader;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The tasks that the build copied in from {@code scenarios/}: each folder with a {@code scenario.yaml}. */
final class Scenarios {
    /** @param name its folder, such as {@code quality/transport-1} */
    record Entry(String name, String description) {}

    private record Scenario(Entry entry, List<Draft.File> files) {}

    private static final String FOLDER = "dev/baton/manager/console/scenarios";

    private final Supplier<List<Scenario>> all = Suppliers.memoize(Scenarios::read);

    List<Entry> list() {
        return all.get().stream().map(Scenario::entry).toList();
    }

    List<Draft.File> files(String name) {
        return all.get().stream()
                .filter(scenario -> scenario.entry().name().equals(name))
                .findFirst()
                .orElseThrow(() -> new NotFoundResponse("there is no scenario `" + name + "`"))
                .files();
    }

    private static List<Scenario> read() {
        try {
            Path classes = Path.of(Scenarios.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(classes)) {
                return read(classes.resolve(FOLDER));
            }
            try (FileSystem jar = FileSystems.newFileSystem(classes)) {
                return read(jar.getPath(FOLDER));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<Scenario> read(Path root) throws IOException {
        List<Scenario> found = new ArrayList<>();
        for (Path description : filesIn(root)) {
            if (description.endsWith("scenario.yaml")) {
                Path folder = Objects.requireNonNull(description.getParent());
                List<Draft.File> files = new ArrayList<>();
                for (Path file : filesIn(folder)) {
                    files.add(new Draft.File(name(folder, file), Files.readString(file)));
                }
                found.add(new Scenario(
                        new Entry(name(root, folder), new TaskLoader(Limits.DEFAULT).description(folder)), files));
            }
        }
        return found;
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static String name(Path folder, Path within) {
        return folder.relativize(within).toString().replace('\\', '/');
    }
}
