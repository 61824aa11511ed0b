package dev.baton.manager.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.agent.language.syntax.Limits;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuiteTest {
    private static final String FACTORED = "(:requirements :factored-privacy)";
    private static final String UNFACTORED = "(:requirements :unfactored-privacy)";

    private TaskFolder root;

    @BeforeEach
    void makeAFolder(@TempDir Path path) {
        root = new TaskFolder(path);
    }

    @Test
    void aFolderOfAgentsFilesIsOneTask() {
        for (String agent : List.of("ann", "bob")) {
            root.domain("farm/small/domain-" + agent + ".pddl", "d", FACTORED)
                    .problem("farm/small/problem-" + agent + ".pddl", "p", "")
                    .domain("farm/split/domains/" + agent + ".pddl", "d", FACTORED)
                    .problem("farm/split/problems/" + agent + ".pddl", "p", "");
        }

        assertThat(tasks("")).containsExactly("farm/small [farm/small]", "farm/split [farm/split]");
    }

    @Test
    void eachWholeProblemIsATaskEvenOneThatCannotBeRead() {
        root.domain("farm/domain.pddl", "d", UNFACTORED)
                .problem("farm/p1.pddl", "p", "")
                .write("farm/p2.pddl", "(define");

        assertThat(tasks(""))
                .containsExactly(
                        "farm/p1 [farm/domain.pddl, farm/p1.pddl]", "farm/p2 [farm/domain.pddl, farm/p2.pddl]");
        assertThat(tasks("farm/domain.pddl", "farm/p1.pddl"))
                .containsExactly("farm/p1 [farm/domain.pddl, farm/p1.pddl]");
    }

    @Test
    void classicalProblemsGoWithTheirOwnDomains() {
        for (String name : List.of("p01", "p02")) {
            root.domain("farm/" + name + "-domain.pddl", "d", "").problem("farm/" + name + ".pddl", "p", "");
        }

        assertThat(tasks("farm")).last().isEqualTo("farm/p02 [farm/p02-domain.pddl, farm/p02.pddl]");
    }

    @Test
    void namesGrowUntilTheyDifferAndNoTaskIsListedTwice() {
        for (String form : List.of("a", "b")) {
            root.write(form + "/farm/one/scenario.yaml", "").write(form + "/farm/one/x.pddl", "");
        }

        assertThat(tasks("", "a")).containsExactly("a/farm/one [a/farm/one]", "b/farm/one [b/farm/one]");
    }

    @Test
    void aFolderWithoutTasksIsAnError() {
        root.domain("farm/domain.pddl", "d", "");

        assertThatThrownBy(() -> tasks("farm")).hasMessageContaining("found no task here");
    }

    private List<String> tasks(String... places) {
        return Suite.find(Stream.of(places).map(root.path()::resolve).toList(), Limits.DEFAULT).stream()
                .map(task -> task.name() + " "
                        + task.paths().stream().map(root.path()::relativize).toList())
                .toList();
    }
}
