package dev.baton.manager.cli.lab;

import static dev.baton.manager.cli.Run.baton;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.cli.Await;
import dev.baton.manager.cli.BatonProcess;
import dev.baton.manager.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchTest {
    private static final String OURS = """
            task,status,Seconds,Time Steps,cost
            farm/a,solved,1,4,10
            farm/b,solved,2,9,0
            farm/c,solved,3,1,1
            mi|ll/a,limit,30,,
            """;
    private static final String PEER = """
            status,task,seconds,cost
            solved,farm/a,2,2.5
            solved,farm/b,16,0
            no plan,mi|ll/a,4,
            solved,other/a,1,1
            """;

    @TempDir
    Path folder;

    @Test
    void aRunThatIsStoppedLeavesNoChildAndResumesAfterItsLastWholeRow() throws Exception {
        Path csv = folder.resolve("results.csv");
        task("a", "(on)");
        task("b", "(never)");
        Object[] command = {"bench", folder.resolve("lamp"), "--out", csv, "--", "--strategy", "forward"};
        try (BatonProcess bench = BatonProcess.start(folder, command)) {
            Await.until(
                    "the second task runs",
                    () -> bench.text().contains("lamp/a")
                            && bench.process().children().findAny().isPresent());
            ProcessHandle child = bench.process().children().findAny().orElseThrow();

            bench.terminate();

            assertThat(child.isAlive()).isFalse();
        }
        String before = Files.readString(csv);
        assertThat(before).containsPattern("\nlamp/a,solved,[\\d.]+,1,1,1,").doesNotContain("crashed");

        Files.writeString(csv, before + "lamp/b,solved,0.");
        Run resumed = baton(command);

        assertThat(resumed.status()).as(resumed.err()).isZero();
        assertThat(resumed.err()).contains("Resuming").doesNotContain("lamp/a");
        assertThat(Files.readString(csv))
                .startsWith(before)
                .contains("\nlamp/b,unsolvable,")
                .hasLineCount(3);
        assertThat(resumed.out()).containsPattern("all +2 +1\n");

        assertThat(baton("bench", folder.resolve("lamp"), "--out", csv).err()).contains("it was measured with");
        task("a", "(not (on))");
        assertThat(baton(command).err()).contains("`lamp/a` was measured on other files");
    }

    @Test
    void comparesAndPlotsFromFilesAlone() throws IOException {
        Path plot = folder.resolve("plot.svg");
        Object[] command = {
            "bench",
            file("ours.csv", OURS),
            "--compare",
            "Peer=" + file("p.csv", PEER),
            "--format=markdown",
            "--plot",
            plot
        };

        assertThat(baton(command).out())
                .contains(
                        "| Tasks solved | of | Baton | Peer |",
                        "| farm | 3 | 3 | 2 of 2 |",
                        "| mi\\|ll | 1 | 0 | 0 |",
                        "| farm | 2 | - | 4 | 1 | - |",
                        "| seconds | 0.25 on 2 tasks |",
                        "| seconds, where the other needs over 5 | 0.13 on 1 task |",
                        "| time steps | - |",
                        "| cost | 2.00 on 2 tasks |");
        assertThat(plot).content().contains(">Baton<", ">Peer<");
        assertThat(baton(command).status()).as("an earlier plot is replaced").isZero();
    }

    @Test
    void anInvalidPlanFailsTheRun() throws IOException {
        assertThat(baton("bench", file("r.csv", "task,status\na/b,INVALID\n")).status())
                .isEqualTo(1);
    }

    @Test
    void otherFilesAreNotOverwritten() throws IOException {
        Path precious = file("precious.csv", PEER);

        assertThat(baton("bench", Run.EXAMPLE, "--out", precious).status()).isEqualTo(2);
        assertThat(baton("bench", Run.EXAMPLE, "--plot", precious).status()).isEqualTo(2);
        assertThat(precious).hasContent(PEER);
    }

    @Test
    void thePlotDoesNotReplaceTheResultsOfItsOwnRun() {
        Run run = baton("bench", Run.EXAMPLE, "--out", folder.resolve("r"), "--plot", folder.resolve("./r"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("name the same file");
    }

    @Test
    void aFolderIsNoFileOfResultsWhateverItsName() throws IOException {
        assertThat(baton("bench", Files.createDirectory(folder.resolve("tasks.csv")))
                        .err())
                .contains("found no task here");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,result/a,solved              | the columns `task` and `status`
            task,status/a,solved/a,limit      | `a` is listed twice
            task,status/a,solved/Total,       | a row lacks its task or its status
            task,status,seconds/a,solved,fast | the `seconds` of `a`, but found `fast`
            """)
    void aBadFileIsExplained(String lines, String advice) throws IOException {
        Run run = baton("bench", file("r.csv", lines.replace('/', '\n')));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(advice);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bench                          | give a FOLDER
            bench . -- --strategy fast     | auto, refine, forward
            bench . -- --timeout 5         | cannot be passed on
            bench . -- other               | put `other` before it
            bench . --memory 4             | at least 32M
            bench old.csv --out new.csv    | stands in place of a run
            """)
    void badUsageFailsBeforeAnythingRuns(String line, String advice) {
        Run run = baton((Object[]) line.split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(advice);
    }

    private void task(String name, String goal) throws IOException {
        Files.createDirectories(folder.resolve("lamp"));
        file("lamp/domain.pddl", "(define (domain d) (:predicates (on) (never)) (:action press :effect (on)))");
        file("lamp/" + name + ".pddl", "(define (problem p) (:domain d) (:init) (:goal " + goal + "))");
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
