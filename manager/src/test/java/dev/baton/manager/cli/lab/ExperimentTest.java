package dev.baton.manager.cli.lab;

import static dev.baton.manager.cli.Run.baton;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.baton.manager.cli.Run;
import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.text.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentTest {
    @TempDir
    Path out;

    @Test
    void qualityReportsWhatSolveFindsForATaskAndItsTwin() throws IOException {
        Run run = baton("experiment", "quality", "--task", "transport-03", "--out", out);
        JsonNode solved = baton("solve", out.resolve("tasks/transport-03"), "--strategy", "refine", "--format", "json")
                .json()
                .get("metrics");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(column("quality", "agents")).containsExactly("3", "1");
        assertThat(column("quality", "actions").get(0))
                .isEqualTo(solved.get("actions").asText());
        assertThat(column("quality", "time_steps").get(0))
                .isEqualTo(solved.get("timeSteps").asText());
        assertThat(column("quality", "bytes"))
                .containsExactly(solved.get("bytes").asText(), "0");
        assertThat(charts())
                .hasSize(3)
                .allSatisfy(chart -> assertThat(chart).content().contains("single-agent twin"));
    }

    @Test
    void scalabilityCountsMoreMessagesInTheBrokerWithoutBatching() throws IOException {
        Run run = baton("experiment", "scalability", "--agents", "2", "--out", out);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(column("scalability", "variant").subList(0, 2)).containsExactly("default", "no batching");
        assertThat(column("scalability", "messages").subList(0, 2).stream().map(Long::valueOf))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(charts()).isNotEmpty().allSatisfy(chart -> assertThat(chart).isNotEmptyFile());
    }

    @Test
    void aRunThatHitsTheLimitLeavesAGapAndIsReported() throws IOException {
        Run run = baton("experiment", "quality", "--task", "picture-10", "--timeout", "0.000001", "--out", out);

        assertThat(run.status()).isEqualTo(ExitStatus.LIMIT);
        assertThat(column("quality", "status")).containsOnly("limit");
        assertThat(column("quality", "actions")).containsOnly("");
        assertThat(out.resolve("report.md"))
                .content()
                .contains("| picture-10 | 6 | - |", "in 0 of 1 tasks, as many in 0 and more in 0");
    }

    @Test
    void badOptionsAndATakenFolderAreRefusedBeforeAnyRun() throws IOException {
        assertThat(baton("experiment", "quality", "--task", "picture-11", "--out", out)
                        .err())
                .contains("no task `picture-11`");
        assertThat(baton("experiment", "scalability", "--agents", "2,1", "--out", out)
                        .err())
                .contains("from 2 to 256");
        Path mine = Files.writeString(out.resolve("report.md"), "mine");

        assertThat(baton("experiment", "quality", "--out", out).status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(mine).hasContent("mine");
        assertThat(out.resolve("tasks")).doesNotExist();
    }

    private List<String> column(String experiment, String name) throws IOException {
        Csv csv = Csv.parse(experiment, Files.readString(out.resolve(experiment + ".csv")));
        return csv.rows().stream()
                .map(row -> row.get(csv.columns().indexOf(name)))
                .toList();
    }

    private List<Path> charts() throws IOException {
        return Pattern.compile("]\\((.*\\.svg)\\)")
                .matcher(Files.readString(out.resolve("report.md")))
                .results()
                .map(link -> out.resolve(link.group(1)))
                .toList();
    }
}
