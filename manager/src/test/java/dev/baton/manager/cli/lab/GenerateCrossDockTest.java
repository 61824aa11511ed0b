package dev.baton.manager.cli.lab;

import static dev.baton.manager.cli.Run.baton;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.cli.Run;
import dev.baton.manager.lab.generate.CrossDockTask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A cross-dock task has a plan, and its limits rule out others. */
class GenerateCrossDockTest {
    @TempDir
    Path folder;

    static Stream<CrossDockTask> tasksWithoutSlack() {
        return Stream.of(
                new CrossDockTask(2, 1, 2, 1, 1, 0, 1),
                new CrossDockTask(2, 1, 6, 20, 1, 0, -2),
                new CrossDockTask(3, 2, 3, 6, 2, 0, 3),
                new CrossDockTask(6, 3, 4, 30, 4, 0, 4),
                new CrossDockTask(8, 4, 2, 3, 9, 0, 5));
    }

    @ParameterizedTest
    @MethodSource("tasksWithoutSlack")
    void theTimetableIsAPlan(CrossDockTask task) throws IOException {
        Run run = validate(task, task.timetable());

        assertThat(run.status()).as(run.out()).isZero();
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"20, false", "1000, true"})
    void anHoursDelayNeedsMoreSlack(int slack, boolean valid) throws IOException {
        CrossDockTask task = new CrossDockTask(3, 2, 3, 6, 2, slack, 1);
        String late = Pattern.compile("(?m)^\\d+")
                .matcher(task.timetable())
                .replaceAll(start -> String.valueOf(Integer.parseInt(start.group()) + 60));

        Run run = validate(task, late);

        assertThat(run.status() == 0).as(run.out()).isEqualTo(valid);
        assertThat(run.out()).contains(valid ? "is valid" : "(delivered order");
    }

    @ParameterizedTest
    @ValueSource(strings = {"haulier.pddl", "cross-dock.pddl"})
    void theBundledScenarioHasTheSameDomains(String file) {
        assertThat(Path.of("../scenarios/cross-dock", file))
                .hasContent(
                        new CrossDockTask(2, 1, 2, 1, 1, 0, 1).files().files().get(file));
    }

    private Run validate(CrossDockTask task, String plan) throws IOException {
        task.files().writeTo(folder.resolve("task"));
        return baton("validate", folder.resolve("task"), "--plan", Files.writeString(folder.resolve("plan"), plan));
    }
}
