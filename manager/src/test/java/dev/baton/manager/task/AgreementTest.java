package dev.baton.manager.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.manager.task.check.TaskChecks;
import dev.baton.manager.task.check.TaskText;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What agents' files must agree on where they have time, numbers, rules and metrics. */
class AgreementTest {
    private static final String PUMP = """
            (:predicates (open) (full)) (:functions (level ?t) (rate))
            (:action pump :parameters (?t) :precondition (> (rate) 0) :effect (increase (level ?t) 1))""";
    private static final String WATCH = "(:predicates (open) (full)) (:functions (level ?t) (rate))";
    private static final String RATE = "(:init (= (rate) 1) (= (level tank) 0))";

    private final TaskFolder folder;

    AgreementTest(@TempDir Path path) {
        folder = new TaskFolder(path);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (:predicates (rate))                     |                                  | `rate` is a number of arity 0 here, but a predicate
            (:functions (rate))                      | (:init (= (rate) 2))             | disagree about (rate) in the initial state: ann says 1, and bob says 2
            (:predicates (open))                     | (:init (at 5.0 (not (open))))    | disagree about (open) at time 5: ann says (open)
            (:predicates (open)) (:derived (open) ()) |                                 | `open` is derived here, but ann states or changes it
            (:functions (rate) (level ?t))           | (:init (= (rate) 1) (= (level tank) 0)) (:goal (> rate 0)) (:metric minimize (* (level tank) (total-time))) | fixed factor here, but ann changes it
            (:predicates (open))                     | (:constraints (always (shut)))   | no agent that has this constraint can state it
            (:predicates (open))                     | (:goal (preference (shut)))      | no agent that has this preference can state it
            """)
    void aDisagreementIsAnError(String bobsDomain, @Nullable String bobsProblem, String error) {
        agent("ann", PUMP, RATE + "(:init (at 5 (open)))");
        agent("bob", bobsDomain, Objects.toString(bobsProblem, ""));

        assertThatThrownBy(this::warnings).isInstanceOf(InputException.class).hasMessageContaining(error);
    }

    @Test
    void privateNumbersAndTheCostsOfAClassicalTaskMayDiffer() {
        agent("ann", PUMP, RATE);
        agent("bob", "(:functions (:private (rate)))", "(:init (= (rate) 2))");
        assertThat(warnings()).isEmpty();

        agent("ann", WATCH, RATE);
        agent("bob", "(:predicates (level)) (:functions (rate))", "(:init (= (rate) 2))");
        assertThat(warnings()).isEmpty();
    }

    @Test
    void aNumberThatNoOneGivesAValueIsAWarning() {
        agent("ann", PUMP, "(:init (= (level tank) 0))");
        agent("bob", "(:functions (:private (rate)))", "(:init (= (rate) 2))");
        assertThat(warnings()).singleElement().asString().contains("(rate) never has a value for ann");

        agent("bob", WATCH + "(:action set :effect (assign (rate) 2))", "");
        assertThat(warnings()).isEmpty();
    }

    @Test
    void aTermThatTwoMetricsWeighDifferentlyIsAWarning() {
        String wish = "(:goal (preference w (open)))";
        agent("ann", PUMP, RATE + wish + "(:metric minimize (+ total-time (level tank) (is-violated w)))");
        agent("bob", WATCH, wish + "(:metric maximize (- (level tank) (+ total-time (* 2 (is-violated w)))))");

        assertThat(warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("ann and bob weigh (level tank) differently"),
                        second -> assertThat(second).contains("weigh (is-violated w) differently"));
    }

    @Test
    void aDerivedFactThatAPeerOnlyReadsIsAWarning() {
        agent("ann", WATCH + "(:derived (full) (open))", "(:goal (full))");
        agent("bob", WATCH, "(:goal (full))");

        assertThat(warnings()).singleElement().asString().contains("`full` never holds for bob");
    }

    @Test
    void aConstraintOrPreferenceIsLeftToTheAgentThatCanStateIt() {
        String both = "(:goal (preference w (home))) (:constraints (within 5 (home)))";
        agent("ann", WATCH, both + "(:metric minimize (is-violated w))");
        agent("bob", "(:predicates (:private (home)))", both);

        assertThat(folder.load().world())
                .map(role -> role.extensions().constraints().size()
                        + role.extensions().preferences().size())
                .containsExactly(0, 2);
        assertThat(warnings()).singleElement().asString().contains("add (is-violated w) to the metric of bob");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (:functions (fuel ?v))            | (:goal (> (fuel bob) 0))
            (:functions (:private (fuel ?v))) | (:goal (> (fuel bob) 0))
            (:predicates (home ?v))           | (:constraints (always (not (home bob))))
            (:predicates (:private (home ?v))) | (:goal (preference (home bob)))
            """)
    void noAgentJudgesWhatIsPrivateToAPeer(String annsDomain, String objective) {
        agent("ann", annsDomain, objective);
        agent("bob", "(:predicates (:private (home ?v))) (:functions (:private (fuel ?v)))", objective);

        assertThat(folder.errors()).containsOnlyOnce("error").contains("ann cannot judge this", "private to bob");
    }

    @Test
    void underSharedDataWhoeverSetsAChangingNumberTellsThoseWhoHaveItToo() {
        agent("ann", PUMP, RATE + "(:shared-data)");
        agent("bob", WATCH, "(:shared-data (level ?t) (rate))");
        assertThatThrownBy(this::warnings)
                .hasMessageContaining("ann changes (level tank)")
                .hasMessageContaining("add `(level tank) - bob` to ann's :shared-data")
                .hasMessageNotContaining("(rate)");

        agent("ann", PUMP, RATE + "(:shared-data (level ?t))");
        agent("bob", WATCH, RATE + "(:shared-data)");
        assertThatThrownBy(this::warnings).hasMessageContaining("bob gives the initial value of (level tank)");

        agent("bob", WATCH, "(:shared-data)");
        assertThat(warnings()).isEmpty();
    }

    @Test
    void checkSaysWhatEachAgentHasAndWhichNumbersItShares() {
        agent(
                "ann",
                PUMP + "(:functions (:private (fuel))) (:derived (full) (open))",
                RATE + "(:init (at 1 (open))) (:constraints (within 5 (full))) (:metric maximize (level tank))");
        agent("bob", "", "");

        assertThat(TaskText.of(folder.load())).contains("""
                  has: 3 numeric functions, 1 timed literal, 1 rule, 1 deadline, a metric to maximize
                  shares with bob: open, level, rate
                  keeps to itself: full, fuel
                """);
    }

    private void agent(String name, String domain, String problem) {
        folder.domain("domain-" + name + ".pddl", name, domain)
                .problem(
                        "problem-" + name + ".pddl",
                        name,
                        "(:domain " + name + ") (:objects tank ann bob) (:goal (and))" + problem);
    }

    private List<String> warnings() {
        LoadedTask task = folder.load();
        return Stream.concat(task.warnings().stream(), TaskChecks.run(task.world(), task.openWorld()).stream())
                .toList();
    }
}
