package dev.baton.manager.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiscoveryTest {
    private static final String PLAIN = "(:predicates (done))";
    private static final String GOAL = "(:goal (done))";

    private final TaskFolder folder;

    DiscoveryTest(@TempDir Path path) {
        folder = new TaskFolder(path);
    }

    private static String sharingWith(String audience) {
        return "(:objects Ann Bob - agent) (:shared-data (done) - " + audience + ") (:global-goal (done))";
    }

    @ParameterizedTest
    @CsvSource({
        "domain-%s.pddl, problem-%s.pddl",
        "domains/%s_domain.pddl, problems/%s_problem.pddl",
        "%s/domain.pddl, %s/problem.pddl",
        "Domain_%s.PDDL, Problem_%s.PDDL"
    })
    void filesArePairedByTheirNames(String domain, String problem) {
        for (String agent : List.of("bob", "ann")) {
            folder.domain(domain.formatted(agent), "d", PLAIN).problem(problem.formatted(agent), "p", GOAL);
        }

        assertThat(folder.roster())
                .containsExactly(
                        "ann " + domain.formatted("ann") + " " + problem.formatted("ann"),
                        "bob " + domain.formatted("bob") + " " + problem.formatted("bob"));
    }

    @Test
    void problemsFindTheirDomainsAndAgentsByTheNamesInside() {
        folder.domain("x.pddl", "cooking", PLAIN)
                .domain("y.pddl", "flying", PLAIN)
                .problem("1.pddl", "bob", "(:domain cooking)" + sharingWith("ann"))
                .problem("2.pddl", "ann", "(:domain flying)" + sharingWith("bob"));

        assertThat(folder.roster()).containsExactly("Ann y.pddl 2.pddl", "Bob x.pddl 1.pddl");
    }

    @Test
    void anAgentIsTheOneMissingFromItsOwnSharedData() {
        folder.domain("d.pddl", "d", PLAIN)
                .problem("1.pddl", "p", sharingWith("ann"))
                .problem("2.pddl", "p", sharingWith("bob"));

        assertThat(folder.roster()).containsExactly("Ann d.pddl 2.pddl", "Bob d.pddl 1.pddl");
    }

    @Test
    void likeNamedDomainsAreToldApartByTheTypeInMyAgent() {
        String types = "(:types van - vehicle shop)";
        String rest = "(:domain d) (:objects v - van s - shop) (:global-goal (and))";
        folder.domain("x.pddl", "d", types + "(:predicates (myAgent ?a - vehicle))")
                .domain("y.pddl", "d", types + "(:predicates (myAgent ?a - shop))")
                .problem("1.pddl", "p", rest + "(:init (myAgent s))")
                .problem("2.pddl", "p", rest + "(:init (myAgent v))");

        assertThat(folder.roster()).containsExactly("s y.pddl 1.pddl", "v x.pddl 2.pddl");
    }

    @Test
    void likeNamedDomainsAreToldApartByTheEndsOfFileNames() {
        String rest = "(:domain d) (:objects agSaw agSander - agent) (:global-goal (done))";
        folder.domain("DomainMillSaw.pddl", "d", PLAIN)
                .domain("DomainMillSander.pddl", "d", PLAIN)
                .problem("ProblemMillagSaw.pddl", "p", rest)
                .problem("ProblemMillagSander.pddl", "p", rest);

        assertThat(folder.roster())
                .containsExactly(
                        "agSander DomainMillSander.pddl ProblemMillagSander.pddl",
                        "agSaw DomainMillSaw.pddl ProblemMillagSaw.pddl");
    }

    @Test
    void aDoubtfulDomainIsNotGuessed() {
        folder.domain("x.pddl", "d", PLAIN)
                .domain("y.pddl", "d", PLAIN)
                .problem("ann's.pddl", "ann", sharingWith("bob"));

        assertThat(folder.errors())
                .contains("could go with x.pddl or with y.pddl", "--agent Ann x.pddl 'ann'\\''s.pddl'");
    }

    @Test
    void cluesThatDisagreeAboutAnAgentAreNotGuessedAt() {
        folder.domain("d.pddl", "d", PLAIN)
                .problem("ann.pddl", "bob", sharingWith("cat"))
                .problem("cat.pddl", "cat", sharingWith("(either ann bob)"));

        assertThat(folder.errors())
                .contains("ann.pddl could be the problem of Ann or of Bob", "--agent cat d.pddl cat.pddl");
    }

    @Test
    void twoProblemsOfOneAgentAreRefused() {
        folder.domain("d.pddl", "d", PLAIN)
                .problem("ann.pddl", "p", sharingWith("bob"))
                .problem("old/ann.pddl", "p", sharingWith("bob"));

        assertThat(folder.errors()).contains("ann.pddl and old/ann.pddl both seem to be the problem of Ann");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "(:requirements :unfactored-privacy)"})
    void aFolderOfSeparateProblemsIsNotOneTask(String requirements) {
        folder.domain("domain.pddl", "d", requirements + PLAIN)
                .problem("p01.pddl", "one", GOAL)
                .problem("p02.pddl", "two", GOAL);

        assertThat(folder.errors()).contains("domain.pddl p01.pddl");
    }

    @Test
    void hiddenFilesAreIgnoredAndUnusedDomainsAreMentioned() {
        folder.domain("d.pddl", "d", PLAIN)
                .domain("spare.pddl", "other", PLAIN)
                .problem("p.pddl", "p", "(:domain d)" + GOAL)
                .write("._p.pddl", "\0")
                .write(".backup/p.pddl", "(");

        assertThat(folder.load().warnings()).singleElement().asString().contains("spare.pddl", "no problem");
    }

    @Test
    void aFolderWithoutATaskSaysWhatIsMissing() {
        assertThat(folder.errors()).contains("found no .pddl files");
        assertThat(folder.domain("d.pddl", "d", PLAIN).errors()).contains("found no problem file");
    }
}
