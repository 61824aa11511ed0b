package dev.baton.manager.cli.lab;

import static dev.baton.manager.cli.Run.baton;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.syntax.Limits;
import dev.baton.manager.cli.Run;
import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.solve.Team;
import dev.baton.manager.task.TaskLoader;
import dev.baton.schema.Strategy;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"quality", "scalability"})
    void theBundledScenariosAreWhatTheGeneratorWrites(String group) throws IOException {
        Path fresh = generate("scenarios", "fresh");

        assertThat(filesIn(Path.of("../scenarios", group)))
                .as("write them again with `baton generate scenarios`")
                .isEqualTo(filesIn(fresh.resolve(group)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "transport",
                "transport --agents 2 --cities 2 --size 1",
                "transport --agents 6 --cities 3 --packages 5 --seed -4",
                "transport --agents 3 --trucks 5 --seed 9",
                "transport --agents 4 --trucks 2 --discreet",
                "transport --agents 2 --discreet",
                "transport --agents 5 --packages 4 --twin",
                "picture",
                "picture --agents 1 --rooms 1 --size 2",
                "picture --agents 4 --tools 1 --together --seed 5",
                "picture --twin",
                "cross-dock --hauliers 2 --trucks 1 --towns 2 --orders 2"
            })
    void aGeneratedTaskDrawsNoWarningAndHasAPlan(String arguments) {
        Path task = generate(arguments, "task");

        Run check = baton("check", task);

        // A lone worker has no one to pass a tool to, and in a single room nowhere to walk.
        boolean lone = arguments.matches("picture (--agents 1 .*|--twin)");
        assertThat(check.err().lines()).allMatch(line -> lone && line.matches(".*`(pass|walk)` can never apply.*"));
        assertThat(new Team(new TaskLoader(Limits.DEFAULT).folder(task), 0).steps(Strategy.FORWARD))
                .isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "transport --agents 4 --trucks 1 --discreet",
                "picture --together --twin",
                "cross-dock --hauliers 4 --trucks 3 --towns 5 --size 7 --forklifts 1 --slack 9"
            })
    void aTaskNamesTheCommandThatWritesIt(String arguments) throws IOException {
        Path first = generate(arguments + " --seed 7", "first");
        String command = Files.readAllLines(first.resolve("scenario.yaml")).get(0);

        assertThat(filesIn(generate(command.replace("# Written by: baton generate ", ""), "again")))
                .isEqualTo(filesIn(first));
    }

    @ParameterizedTest
    @CsvSource({"transport, problem-haulier1.pddl", "picture, problem-worker1.pddl", "cross-dock, problem-haulier1.pddl"
    })
    void anotherSeedGivesAnotherTask(String domain, String file) throws IOException {
        assertThat(filesIn(generate(domain + " --seed 1", "one")).get(file))
                .isNotEqualTo(filesIn(generate(domain + " --seed 2", "two")).get(file));
    }

    @ParameterizedTest
    @CsvSource({
        "transport --agents 1, --agents must be from 2 to 256",
        "transport --cities 1, --cities must be from 2",
        "transport --discreet, --discreet needs a pool",
        "picture --tools 0, --tools must be from 1",
        "picture --size 5000, --pictures must be from 1 to 1000",
        "cross-dock --hauliers 1, --hauliers must be from 2 to 50",
        "cross-dock --trucks 0, --trucks must be from 1 to 50",
        "cross-dock --towns 1, --towns must be from 2 to 50",
        "cross-dock --orders 1001, --orders must be from 1 to 1000",
        "cross-dock --forklifts 0, --forklifts must be from 1 to 50",
        "cross-dock --slack -1, --slack must be from 0 to 1000",
        "pictures, did you mean"
    })
    void anImpossibleTaskIsRefusedAndNothingIsWritten(String arguments, String message) {
        Run run = run(arguments, folder.resolve("task"));

        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run.err()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aUsersFilesAreLeftAlone() throws IOException {
        Path mine = Files.writeString(folder.resolve("scenario.yaml"), "mine");

        assertThat(Stream.of(folder, mine, mine.resolve("below"))
                        .map(out -> run("picture", out).status()))
                .containsOnly(ExitStatus.BAD_INPUT);
        assertThat(filesIn(folder)).isEqualTo(Map.of("scenario.yaml", "mine"));
    }

    private Path generate(String arguments, String name) {
        Run run = run(arguments, folder.resolve(name));
        assertThat(run.status()).as(run.err()).isZero();
        return folder.resolve(name);
    }

    private static Run run(String arguments, Path out) {
        return baton(Stream.concat(Stream.of(("generate " + arguments + " --out").split(" ", -1)), Stream.of(out))
                .toArray());
    }

    private static Map<String, String> filesIn(Path root) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(root.relativize(file).toString(), Files.readString(file));
            }
        }
        return files;
    }
}
