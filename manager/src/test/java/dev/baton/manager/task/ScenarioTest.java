package dev.baton.manager.task;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.baton.schema.Strategy;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioTest {
    private final TaskFolder folder;

    ScenarioTest(@TempDir Path path) {
        folder = new TaskFolder(path)
                .domain("d.pddl", "d", "(:predicates (done))")
                .problem("one.pddl", "p", "(:goal (done))");
    }

    @Test
    void itNamesTheAgentsAndTheirDefaults() {
        folder.write("unrelated.pddl", "(").write("scenario.yaml", """
                version: 1
                description: >
                  Two agents,
                  one goal.
                agents:
                  - {name: no, domain: d.pddl, problem: one.pddl}
                  - name: 007
                    domain: d.pddl
                    problem: one.pddl
                options: {strategy: refine, seed: -3, timeout: 2.5}
                """);

        assertThat(folder.roster()).containsExactly("007 d.pddl one.pddl", "no d.pddl one.pddl");
        assertThat(folder.load().description()).isEqualTo("Two agents, one goal.");
        assertThat(folder.load().options())
                .isEqualTo(RunOptions.NONE
                        .withStrategy(Strategy.REFINE)
                        .withSeed(-3L)
                        .withTimeout(Duration.ofMillis(2500)));
    }

    @Test
    void itMayPickOnePairOfFiles() {
        folder.problem("two.pddl", "p", "(:goal (done))")
                .write("scenario.yaml", "{version: 1, domain: d.pddl, problem: two.pddl}");

        assertThat(folder.roster()).containsExactly("two d.pddl two.pddl");
    }

    @Test
    void withoutFilesTheAgentsAreFoundAsUsual() {
        folder.write("scenario.yaml", "version: 1\r\noptions:\r\n");

        assertThat(folder.roster()).containsExactly("one d.pddl one.pddl");
        assertThat(folder.load().options()).isEqualTo(RunOptions.NONE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\t  ", "\t\t", "\u00A0\u00A0\u00A0\u00A0"})
    void tabsAndNoBreakSpacesIndentIt(String indent) {
        folder.write(
                "Scenario.YAML",
                "Version:\t1\rAGENTS:\r\n\t- name:\u00A0Zoë\n%1$sdomain: d.pddl\n%1$sproblem: one.pddl\n\u001A"
                        .formatted(indent));

        assertThat(folder.roster()).containsExactly("Zoë d.pddl one.pddl");
    }

    @Test
    void itsPathsMayBeSpeltAsOnAnotherSystem() throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
            TaskFolder task = new TaskFolder(disk.getPath("/task"))
                    .domain("d.pddl", "d", "(:predicates (done))")
                    .problem("mes ta\u0302ches/p.pddl", "p", "(:goal (done))")
                    .write("scenario.yaml", "version: 1\ndomain: D.PDDL\nproblem: .\\Mes tâches\\p.pddl");

            assertThat(task.roster()).containsExactly("p d.pddl ./mes ta\u0302ches/p.pddl");
            assertThat(task.domain("D.pddl", "d", "").errors()).contains("there is no file `D.PDDL`");
        }
    }

    @Test
    void itsLimitsNameTheirOptions() {
        String agent = "{name: a, domain: d.pddl, problem: one.pddl},";

        assertThat(errorsOf("options: " + "[".repeat(100_000))).contains("limit of 200", "--max-nesting");
        assertThat(errorsOf("agents: [" + agent.repeat(257) + "]")).contains("limit of 256", "--max-agents");
        assertThat(errorsOf("#".repeat(1 << 20))).contains("limit of 1048576", "--max-file-size");
    }

    @Test
    void theMistakesOfAllAgentsComeTogether() {
        assertThat(errorsOf("agents:\n- {name: a, domain: d.pddl}\n- {name: b, domian: d.pddl}"))
                .contains("scenario.yaml:3:3", "scenario.yaml:4:13");
    }

    private String errorsOf(String afterVersion) {
        return folder.write("scenario.yaml", "version: 1\n" + afterVersion).errors();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                   | the file is empty
            description: x                                       | add `version: 1`
            {version: 2, later: x}                               | unknown version `2`
            {version: 1, agent: x}                               | did you mean `agents`?
            {version: 1, version: 1}                             | given twice
            {version: 1, options: {colour: red}}                 | the keys here are strategy, seed, timeout
            {version: 1, options: {strategy: fast}}              | unknown strategy `fast`
            {version: 1, options: {seed: 1.5}}                   | a whole number
            {version: 1, options: {timeout: 0}}                  | a positive number of seconds
            {version: 1, options: {timeout: 30s}}                | a positive number of seconds
            {version: 1, agents: ann}                            | expected a list
            {version: 1, agents: [{name: a, domain: d.pddl}]}    | `problem` is missing
            {version: 1, domain: d.pddl, problem: ome.pddl}      | did you mean `one.pddl`?
            {version: 1, domain: d.pddl, agents: []}             | give either
            {version: 1                                          | not valid YAML
            """)
    void mistakesAreShownInPlace(String yaml, String explanation) {
        assertThat(folder.write("scenario.yaml", yaml).errors())
                .startsWith("scenario.yaml:1:")
                .contains(explanation);
    }
}
