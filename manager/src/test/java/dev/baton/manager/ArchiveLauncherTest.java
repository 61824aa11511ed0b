package dev.baton.manager;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the archive's real {@code bin/baton}, with stand-ins for Java and for the making of the class archive. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveLauncherTest {
    private static final String PREPARING = "baton: preparing";
    private static final String WITH_CLASSES = "[-XX:SharedArchiveFile=";

    @TempDir
    Path folder;

    @BeforeEach
    void unpack() throws IOException {
        write("my baton/bin/baton", Files.readString(Path.of("../distribution/src/bin/baton")));
        write("my baton/jvm/launch", Files.readString(Path.of("src/main/jvm/launch")));
        write("my baton/jvm/archive", "echo classes >\"$3/classes.jsa\"");
        write("my baton/lib/baton.jar", "");
        write("my baton/lib/baton.jar.sha256", "one");
        write("jdk/bin/java", """
                #!/bin/sh
                [ "$1" != -version ] || { echo 'openjdk version "17.0.1"' >&2; exit; }
                printf '[%s]' "$@"
                """);
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my baton/bin/baton"));
    }

    @Test
    void theFirstRealRunMakesTheClassArchiveForAllLaterOnes() throws Exception {
        assertThat(output(launch("--version"))).doesNotContain(PREPARING, WITH_CLASSES);

        Process first = launch("solve");
        Process second = launch("solve");

        assertThat(List.of(output(first), output(second), output(launch("solve"))))
                .allMatch(run -> run.contains(WITH_CLASSES) && run.contains("/my baton/lib/baton.jar:my rules.jar]"))
                .filteredOn(run -> run.contains(PREPARING))
                .hasSize(1);
    }

    @Test
    void anotherBuildOfTheSameSizeAndDateGetsItsOwnAndTheOldOneGoes() throws Exception {
        output(launch("solve"));
        write("my baton/lib/baton.jar.sha256", "two");

        assertThat(output(launch("solve"))).contains(PREPARING, WITH_CLASSES);
        try (Stream<Path> cached = Files.walk(folder.resolve("cache"))) {
            assertThat(cached.filter(Files::isRegularFile)).hasSize(1);
        }
    }

    @Test
    void aClassArchiveThatCannotBeMadeIsTriedOnlyOnce() throws Exception {
        write("my baton/jvm/archive", "exit 1");

        assertThat(output(launch("solve"))).contains(PREPARING).doesNotContain(WITH_CLASSES);
        assertThat(output(launch("solve"))).doesNotContain(PREPARING, WITH_CLASSES);
    }

    @Test
    void itRunsWithoutACacheFolder() throws Exception {
        write("cache", "a file is in the way");

        assertThat(output(launch("solve"))).startsWith("[@").endsWith("[solve]").doesNotContain(WITH_CLASSES);
    }

    private void write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private Process launch(String argument) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("./link", argument).directory(folder.toFile());
        builder.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
        builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
        builder.environment().put("BATON_CLASSPATH", "my rules.jar");
        return builder.redirectErrorStream(true).start();
    }

    private static String output(Process process) throws Exception {
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
