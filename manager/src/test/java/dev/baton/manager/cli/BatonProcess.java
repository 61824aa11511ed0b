package dev.baton.manager.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The real command line in a JVM of its own. Its output and its log go to one file. */
public record BatonProcess(Process process, Path output) implements AutoCloseable {
    public static BatonProcess start(Path folder, Object... args) throws IOException {
        return startWith(Map.of(), folder, args);
    }

    public static BatonProcess startWith(Map<String, String> environment, Path folder, Object... args)
            throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Xmx256m",
                "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        Stream.of(args).map(Object::toString).forEach(command::add);
        Path output = Files.createTempFile(folder, args[0].toString(), ".log");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(variable -> variable.startsWith("BATON_"));
        builder.environment().putAll(environment);
        return new BatonProcess(builder.start(), output);
    }

    public String text() {
        try {
            return Files.readString(output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The address that follows these words in its output. */
    public String awaitUrl(String words) {
        Pattern line = Pattern.compile(words + " (\\w+://\\S+)\n");
        Await.until("it prints `" + words + "`", () -> line.matcher(text()).find() || !process.isAlive());
        Matcher found = line.matcher(text());
        assertThat(found.find()).as(text()).isTrue();
        return found.group(1);
    }

    public void signal(String name) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    /** Sends SIGTERM, and returns the exit status. */
    public int terminate() throws InterruptedException {
        process.destroy();
        return process.waitFor();
    }

    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        kill();
    }
}
