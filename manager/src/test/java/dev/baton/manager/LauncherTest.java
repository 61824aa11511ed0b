package dev.baton.manager;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real script in an empty project, with stand-ins for Java and Maven that say how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private record Run(int status, String out, String err) {}

    @TempDir
    Path folder;

    private Path project;
    private Path source;

    @BeforeEach
    void layOutAProject() throws IOException {
        project = folder.resolve("my project");
        source = Files.createDirectories(project.resolve("module/src/main")).resolve("Source.java");
        Files.writeString(source, "");
        script(project.resolve("baton"), Files.readString(Path.of("../baton")));
        script(project.resolve("manager/src/main/jvm/launch"), Files.readString(Path.of("src/main/jvm/launch")));
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my project/baton"));
        java("17.0.1");
        maven("echo compiling");
    }

    @Test
    void becomesTheJvmAndPassesItsArgumentsUntouched() throws Exception {
        Process process = launch("solve", "two words", "*", "");

        assertThat(finish(process).out())
                .startsWith("pid " + process.pid() + "\n")
                .contains("[-Xmx1g][-Dpattern=*]", "[" + project.toRealPath() + "/target/launcher/baton.jar]")
                .endsWith("[dev.baton.manager.cli.Main][solve][two words][*][]")
                .doesNotContain("compiling");
    }

    @Test
    void buildsAgainOnlyWhenASourceChangesOrGoes() throws Exception {
        assertThat(builds()).isTrue();
        assertThat(builds()).isFalse();

        backdateEverything();
        Files.writeString(source, "changed");
        assertThat(builds()).isTrue();

        backdateEverything();
        Files.delete(source);
        assertThat(builds()).isTrue();
    }

    @Test
    void twoAtOnceBuildOnce() throws Exception {
        Process first = launch();
        Process second = launch();

        assertThat(List.of(finish(first), finish(second)))
                .allMatch(run -> run.status() == 0)
                .filteredOn(run -> run.err().contains("compiling"))
                .hasSize(1);
    }

    @Test
    void aKilledBuildBlocksNoLaterOne() throws Exception {
        maven("kill -9 \"$(readlink target/launcher.lock)\"");
        assertThat(finish(launch()).status()).isNotZero();

        maven("echo compiling");
        assertThat(builds()).isTrue();
    }

    @Test
    void aFailedBuildRunsNothingAndIsTriedAgain() throws Exception {
        maven("exit 1");
        assertThat(finish(launch())).isEqualTo(new Run(1, "", "baton: building...\nbaton: The build failed.\n"));

        maven("echo compiling");
        assertThat(builds()).isTrue();
    }

    @Test
    void saysWhenJavaIsTooOldOrMissing() throws Exception {
        java("1.8.0_392");
        assertThat(finish(launch()).err()).contains("Java 17 or later is needed");

        Files.delete(folder.resolve("jdk/bin/java"));
        assertThat(finish(launch()).err()).contains("Java was not found");
    }

    private boolean builds() throws Exception {
        Run run = finish(launch());
        assertThat(run.status()).as(run.err()).isZero();
        return run.err().contains("compiling");
    }

    private void backdateEverything() throws IOException {
        try (Stream<Path> files = Files.walk(project)) {
            for (Path file : files.toList()) {
                Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
            }
        }
    }

    private void java(String version) throws IOException {
        script(folder.resolve("jdk/bin/java"), """
                #!/bin/sh
                [ "$1" != -version ] || { echo 'openjdk version "VERSION" 2024-01-01' >&2; exit; }
                echo "pid $$"
                printf '[%s]' "$@"
                """.replace("VERSION", version));
    }

    private void maven(String command) throws IOException {
        script(folder.resolve("tools/mvn"), "#!/bin/sh\n" + command + "\n");
    }

    private static void script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private Process launch(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("./link"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
        builder.environment().put("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
        builder.environment().put("BATON_JAVA_OPTS", "-Xmx1g -Dpattern=*");
        return builder.start();
    }

    private static Run finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, err);
    }
}
