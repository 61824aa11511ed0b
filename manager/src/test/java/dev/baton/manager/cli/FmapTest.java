package dev.baton.manager.cli;

import static dev.baton.manager.cli.Run.SEMANTICS;
import static dev.baton.manager.cli.Run.baton;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.cli.common.ExitStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FmapTest {
    /** What makes unified-planning discard a plan. */
    private static final Pattern ALARM = Pattern.compile("[Ee]rror|[Ee]xception");

    private static final String LAB = SEMANTICS + "goal-private-to-one/";
    private static final List<String> ARM = asUnifiedPlanning("arm");
    private static final List<String> SCALE = asUnifiedPlanning("scale");

    @TempDir
    Path folder;

    @Test
    void itTakesUnifiedPlanningsCallAndIgnoresAddressesAndOptions() throws IOException {
        Path list = Files.writeString(folder.resolve("errors.txt"), "arm_type 127.0.0.1\r\n\r\nScale 127.0.0.1\r\n");

        Run run = fmap(ARM, SCALE, List.of(list, "-s", "1", "-h", "2", "-h", "3"));

        assertThat(run.status()).isZero();
        assertThat(run.out().lines().filter(line -> !line.startsWith(";")))
                .containsExactly("0: (place arm)", "1: (weigh scale)");
        assertThat(run.out()).doesNotContainPattern(ALARM);
        assertThat(run.err()).contains("the addresses in", "are ignored");
    }

    @Test
    void aTasksOwnNamesRaiseNoAlarm() throws IOException {
        Path domain = Files.writeString(
                folder.resolve("d.pddl"),
                "(define (domain d) (:predicates (ok)) (:action clear-Error :parameters (?a ?b) :effect (ok)))");
        Path problem = Files.writeString(
                folder.resolve("p.pddl"), "(define (problem p) (:domain d) (:objects exception) (:init) (:goal (ok)))");

        assertThat(baton("fmap", "exception", domain, problem).out())
                .containsIgnoringCase("0: (clear-error exception exception)")
                .doesNotContainPattern(ALARM);
    }

    @Test
    void withoutAPlanStandardOutputSaysError() {
        String guard = SEMANTICS + "unknown-is-not-false/";

        Run run = baton("fmap", "guard", guard + "domain-guard.pddl", guard + "problem-guard.pddl");

        assertThat(run.status()).isEqualTo(ExitStatus.UNSOLVABLE);
        assertThat(run.out()).isEqualTo("; error: the task is unsolvable\n");
        assertThat(run.err()).contains("needs (not (locked))");
    }

    @Test
    void soItDoesAtBadUsage() {
        assertThat(List.of(fmap(), fmap(ARM, List.of("a", "b")), fmap(ARM, List.of("-x")), fmap(ARM, List.of("none"))))
                .allSatisfy(run -> {
                    assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
                    assertThat(run.out()).containsPattern(ALARM);
                });
    }

    @Test
    void theJarEndsWithZeroOnlyWhereItHasAnAnswer() {
        assertThat(Stream.of(0, 1, 2, 3, 4, 5).map(FmapMain::statusFor)).containsExactly(0, 1, 2, 0, 4, 5);
    }

    @Test
    void theFormForOneAgentGetsTheMatchingCommands() throws IOException {
        Path list = Files.writeString(folder.resolve("agents.txt"), "ann 127.0.0.1\nbob 127.0.0.1\n");

        Run run = baton("fmap", "ann", "d.pddl", "ann's task.pddl", list);

        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run.out()).containsPattern(ALARM);
        assertThat(run.err())
                .contains("baton agent --name ann --domain d.pddl --problem 'ann'\\''s task.pddl'\n")
                .contains("--resident ann --resident bob");
    }

    @Test
    void itHasHelpThoughMinusHIsTaken() {
        assertThat(baton("fmap", "-help").out()).contains("AGENT DOMAIN PROBLEM", "--max-nesting");
    }

    private static List<String> asUnifiedPlanning(String agent) {
        return List.of(
                agent + "_type",
                LAB + "domain_pddl/" + agent + "_domain.pddl",
                LAB + "problem_pddl/" + agent + "_problem.pddl");
    }

    private static Run fmap(List<?>... words) {
        return baton(Stream.concat(Stream.of("fmap"), Stream.of(words).flatMap(List::stream))
                .toArray());
    }
}
