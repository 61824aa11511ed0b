package dev.baton.manager.plan.validation;

import static dev.baton.manager.plan.validation.Tasks.action;
import static dev.baton.manager.plan.validation.Tasks.ipc;
import static dev.baton.manager.plan.validation.Tasks.role;
import static dev.baton.manager.plan.validation.Tasks.summary;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.Role;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a task means, shown on sequential plans. */
class PlanValidatorTest {
    private static final String LAMP = "(:types agent) (:predicates (lamp) (read))";
    private static final String AGENTS = "(:objects ann bob cat - agent)";
    private static final String COLOURS = "(:types colour) (:constants red green blue - colour) (:predicates (done))"
            + "(:functions (paint) - colour)"
            + action("strip", "()", "(not (= (paint) red))")
            + action("not-red", "(not (= (paint) red))", "(done)")
            + action("not-blue", "(not (= (paint) blue))", "(done)");

    private final Role walker = role("walker", """
            (:types room key) (:predicates (in ?r - room) (door ?a ?b - room))
            (:functions (total-cost) (toll ?r - room))
            (:action Go :parameters (?a ?b - room) :precondition (and (in ?a) (door ?a ?b))
             :effect (and (in ?b) (not (in ?a)) (increase (total-cost) 0.1) (increase (total-cost) (toll ?b))))
            """, """
            (:objects Hall Den - room k - key)
            (:init (in hall) (door hall hall) (door hall den) (= (toll den) 0.1) (= (toll hall) 0)) (:goal (in den))
            """);

    @Test
    void namesTheFirstFailingStepAndPrecondition() {
        assertThat(closed(walker, "(go hall den)", "(GO hall den)", "(go den hall)"))
                .isEqualTo("line 2 (GO hall den): its precondition (in Hall) does not hold");
    }

    @Test
    void stepsThatPddlForbidsTogetherGetTimesOfTheirOwn() {
        Role radio = role(
                "radio",
                "(:predicates (free) (sent) (heard) (logged) (idle))"
                        + action("send", "(free)", "(and (not (free)) (free) (sent))")
                        + action("listen", "(free)", "(heard)")
                        + action("rest", "()", "(idle)")
                        + action("log", "(heard)", "(logged)"),
                "(:init (free)) (:goal (and (sent) (logged)))");

        Verdict verdict =
                new PlanValidator(List.of(radio), false).validate(Tasks.partialOrder("send listen rest log", 2, 4));

        assertThat(verdict).isInstanceOfSatisfying(Verdict.Valid.class, valid -> {
            assertThat(valid.timeSteps()).isEqualTo(2);
            assertThat(valid.ipcTimes()).containsExactly(0, 1, 0, 2);
        });
    }

    @Test
    void namesAGoalThatIsMissed() {
        assertThat(closed(walker)).isEqualTo("the goal (in Den) does not hold at the end");
    }

    @Test
    void explainsAStepThatIsNoAction() {
        assertThat(closed(walker, "(fly hall den)")).endsWith("no agent has an action `fly`");
        assertThat(closed(walker, "(go hall)")).endsWith("`Go` takes 2 arguments, not 1");
        assertThat(closed(walker, "(go hall attic)")).endsWith("there is no object `attic`");
        assertThat(closed(walker, "(go hall k)")).endsWith("`k` has the wrong type for ?b");
    }

    @Test
    void addingWinsOverDeletingAndCostsAreExact() {
        Verdict verdict = new PlanValidator(List.of(walker), false).validate(ipc("(go hall hall)", "(go hall den)"));

        assertThat(((Verdict.Valid) verdict).cost()).isEqualByComparingTo("0.3");
        assertThat(((Verdict.Valid) verdict).warnings()).isEmpty();
    }

    @Test
    void aCostWithoutAValueCountsAsZeroAndIsNamed() {
        Role payer = role(
                "ann",
                "(:functions (toll ?x)) (:action pay :parameters (?x) :effect (increase (total-cost) (toll ?x)))",
                "(:objects a B c) (:init (= (toll a) 2)) (:goal (and))");

        Verdict.Valid valid =
                (Verdict.Valid) new PlanValidator(List.of(payer), false).validate(ipc("(pay a)", "(pay b)", "(pay b)"));

        assertThat(valid.cost()).isEqualByComparingTo("2");
        assertThat(valid.warnings())
                .containsExactly("warning: the plan's cost counts 0 for (toll B), which no `:init` gives a value");
    }

    @Test
    void anUnstatedFactIsFalseOnlyInAClosedWorld() {
        Role role = role("ann", LAMP + action("study", "(not (lamp))", "(read)"), "(:init) (:goal (read))");

        assertThat(closed(role, "(study)")).isEqualTo("valid");
        assertThat(open(List.of(role), "(study)")).endsWith("(not (lamp)) does not hold");
    }

    @Test
    void aValueExcludesTheOthersUntilItIsDenied() {
        List<Role> red = List.of(role("ann", COLOURS, "(:init (= (paint) red)) (:global-goal (done))"));

        assertThat(open(red, "(not-blue)")).isEqualTo("valid");
        assertThat(open(red, "(strip)", "(not-red)")).isEqualTo("valid");
        assertThat(open(red, "(strip)", "(not-blue)")).endsWith("(not (= (paint) blue)) does not hold");
    }

    @Test
    void sharingMakesOneVariableInEitherDirectionAndThroughOthers() {
        String reader = LAMP + action("study", "(lamp)", "(read)");
        Role ann = role("ann", LAMP, AGENTS + "(:shared-data (lamp) - bob) (:init (lamp)) (:global-goal (and))");
        Role bob = role("bob", LAMP, AGENTS + "(:init) (:global-goal (and))");
        Role linked = role("cat", reader, AGENTS + "(:shared-data (lamp) - bob) (:init) (:global-goal (read))");
        Role apart = role("cat", reader, AGENTS + "(:init) (:global-goal (read))");

        assertThat(open(List.of(ann, bob, linked), "(study)")).isEqualTo("valid");
        assertThat(open(List.of(ann, bob, apart), "(study)")).endsWith("(lamp) does not hold for cat");
    }

    @Test
    void aPrivatePredicateIsEachAgentsOwn() {
        String domain = "(:requirements :factored-privacy) (:predicates (done) (:private (fuel)))";
        Role ann = role("ann", domain, "(:init (fuel)) (:goal (done))");
        Role bob = role("bob", domain + action("burn", "(fuel)", "(done)"), "(:init) (:goal (done))");

        assertThat(summary(new PlanValidator(List.of(ann, bob), false).validate(ipc("(burn)"))))
                .endsWith("(fuel) does not hold for bob");
    }

    @Test
    void findsAgentsForStepsThatNameNone() {
        String domain = LAMP + action("study", "()", "(read)");
        String problem = AGENTS + "(:init) (:global-goal (read))";
        List<Role> both = List.of(role("ann", domain, problem), role("bob", domain, problem));

        assertThat(open(both, "(study)", "(study)")).isEqualTo("valid");
        assertThat(open(both, "(study)")).startsWith("the goal (read) does not hold");
    }

    @Test
    void holdsAStepToTheAgentThatItNames() {
        String problem = AGENTS + "(:init) (:global-goal (and))";
        PlanValidator validator = new PlanValidator(
                List.of(role("ann", LAMP + action("study", "()", "(read)"), problem), role("bob", LAMP, problem)),
                true);

        assertThat(summary(validator.validate(studyBy("ANN")))).isEqualTo("valid");
        assertThat(summary(validator.validate(studyBy("bob")))).endsWith("bob has no action `study`");
        assertThat(summary(validator.validate(studyBy("eve")))).endsWith("the task has no agent `eve`");
    }

    @Test
    void reportsPrivateGoalsAndCountsStepsWhereThereAreNoCosts() {
        Role ann = role(
                "ann",
                LAMP + action("study", "()", "(read)"),
                "(:init) (:global-goal (and)) (:private-goal (and (read) (lamp)))");

        Verdict.Valid valid = (Verdict.Valid) new PlanValidator(List.of(ann), true).validate(ipc("(study)", "(study)"));

        assertThat(valid.cost()).isEqualByComparingTo("2");
        assertThat(valid.privateGoals())
                .containsExactly(
                        new Verdict.PrivateGoal("ann", "(read)", true),
                        new Verdict.PrivateGoal("ann", "(lamp)", false));
    }

    private static WrittenPlan studyBy(String agent) {
        return ipc("{\"steps\": [{\"agent\": \"" + agent + "\", \"action\": \"study\"}]}");
    }

    private static String closed(Role role, String... plan) {
        return summary(new PlanValidator(List.of(role), false).validate(ipc(plan)));
    }

    private static String open(List<Role> roles, String... plan) {
        return summary(new PlanValidator(roles, true).validate(ipc(plan)));
    }
}
