package dev.baton.manager.cli.plan;

import static dev.baton.manager.cli.Run.EXAMPLE;
import static dev.baton.manager.cli.Run.SEMANTICS;
import static dev.baton.manager.cli.Run.baton;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckAndValidateTest {
    @TempDir
    Path folder;

    @Test
    void checkTellsWhoSharesWhatWithWhom() {
        Run run = baton("check", EXAMPLE);

        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .contains("No errors: 3 agents, the MAP-POP dialect, open world.")
                .contains("""
                          shares with Coast, Upland: (= (whereabouts {salt cheese}) {harbour market gate})
                          keeps to itself: stocked, vacant, dock
                        """);
    }

    @Test
    void checkWarnsOfOneWaySharing() {
        Run run = baton("check", SEMANTICS + "one-way-sharing");

        assertThat(run.status()).isZero();
        assertThat(run.err()).startsWith("warning: one-way sharing: reader shares (lamp) with sleeper");
    }

    @Test
    void checkWarnsOfDeadActionsAndUnreachableGoals() {
        Run run = baton("check", SEMANTICS + "unknown-is-not-false");

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("`enter` can never apply", "the goal (inside) is out of reach");
    }

    @ParameterizedTest
    @CsvSource({"--max-file-size, 500", "--max-nesting, 3", "--max-agents, 2"})
    void aLimitRefusesAndNamesItsOption(String option, String value) {
        Run run = baton("check", EXAMPLE, option, value);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(option);
    }

    @Test
    void aTaskMayBeTwoFilesOrAgentsOneByOne() {
        String one = SEMANTICS + "quantifiers/";
        String two = SEMANTICS + "one-coin/";

        assertThat(baton("check", one + "domain.pddl", one + "problem.pddl").out())
                .contains("2 agents, unfactored MA-PDDL, closed world");
        assertThat(baton(
                                "check",
                                "--agent",
                                "ann",
                                two + "domain-ann.pddl",
                                two + "problem-ann.pddl",
                                "--agent",
                                "bob",
                                two + "domain-bob.pddl",
                                two + "problem-bob.pddl")
                        .out())
                .contains("shares with ann: (coin), (bread), (milk)");
    }

    @Test
    void validateAcceptsAPlanInAnyEncoding() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan"), "; déjà vu\r\n0: (STUDY)\r\n1: (doze)\r\n", UTF_16);

        Run run = baton("validate", "--plan", plan, SEMANTICS + "one-way-sharing");

        assertThat(run.status()).isZero();
        assertThat(run.out()).isEqualTo("The plan is valid: 2 actions in 2 time steps; cost 2.\n");
    }

    @Test
    void validateNamesTheFailingStep() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan"), "(doze)\n(study)\n");

        Run run = baton("validate", "--plan", plan, SEMANTICS + "one-way-sharing");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .isEqualTo("The plan is invalid: line 2 (study): its precondition (lamp) does not hold for reader.\n");
    }

    @Test
    void aMissingPlanIsBadInput() {
        Run run = baton("validate", "--plan", folder.resolve("none"), EXAMPLE);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("there is no such file");
    }

    @Test
    void controlCharactersAreShownAsEscapes() throws IOException {
        Path plan = Files.writeString(folder.resolve("plan"), "{\"steps\": [{\"action\": \"é\\u001b[2J\\n\\u009b\"}]}");

        assertThat(baton("validate", "--plan", plan, EXAMPLE).out()).contains("(é\\u001b[2J\\u000a\\u009b)");
        assertThat(baton("check", "no\u001b[2Jwhere").err()).startsWith("no\\u001b[2Jwhere");
    }
}
