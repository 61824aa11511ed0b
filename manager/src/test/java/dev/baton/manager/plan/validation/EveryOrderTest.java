package dev.baton.manager.plan.validation;

import static dev.baton.manager.plan.validation.Tasks.action;
import static dev.baton.manager.plan.validation.Tasks.ipc;
import static dev.baton.manager.plan.validation.Tasks.partialOrder;
import static dev.baton.manager.plan.validation.Tasks.role;
import static dev.baton.manager.plan.validation.Tasks.summary;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.Role;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EveryOrderTest {
    private static final String DOMAIN = "(:predicates (p) (q) (r) (done))"
            + action("make-p", "()", "(p)")
            + action("drop-p", "()", "(not (p))")
            + action("make-q", "()", "(q)")
            + action("drop-q", "()", "(not (q))")
            + action("swap", "()", "(and (not (p)) (q))")
            + action("use-p", "(p)", "(done)")
            + action("use-either", "(or (p) (q))", "(done)")
            + action("try-p", "()", "(when (p) (done))")
            + action("spoil", "()", "(when (q) (not (r)))")
            + action("use-r", "(r)", "(done)");

    @Test
    void aStepMustBeOrderedAfterItsSupport() {
        assertThat(judge("", partialOrder("make-p use-p", 1, 2))).isEqualTo("valid");
        assertThat(judge("", partialOrder("make-p use-p")))
                .startsWith("step 2 (use-p): its precondition (p) does not hold in every order");
    }

    @Test
    void unorderedStepsMustBeConsistent() {
        assertThat(judge("(p)", partialOrder("use-p drop-p")))
                .isEqualTo("step 1 (use-p) and step 2 (drop-p) are not ordered,"
                        + " but the first needs (p) and the second brings about (not (p))");
        assertThat(judge("(done)", partialOrder("make-q drop-q"))).contains("are not ordered");
    }

    @Test
    void unorderedStepsMayAgree() {
        assertThat(judge("(p)", partialOrder("make-p use-p make-p"))).isEqualTo("valid");
    }

    @Test
    void anUnusedDisjunctIsFreeToChangeAndNeedsNoSearch() {
        assertThat(judge("(p) (q)", partialOrder("use-either drop-q"), 0)).isEqualTo("valid");
    }

    @Test
    void aDisjunctionMayHoldForDifferentReasonsInDifferentOrders() {
        assertThat(judge("(p)", partialOrder("use-either swap"))).isEqualTo("valid");
        assertThat(judge("(p)", partialOrder("use-either make-q drop-p", 2, 3))).isEqualTo("valid");
        assertThat(judge("(p)", partialOrder("use-either make-q drop-p")))
                .endsWith("(or (p) (q)) does not hold in every order that the plan allows:"
                        + " it fails after step 3 (drop-p)");
    }

    @Test
    void anEffectsConditionCountsOnlyWhereTheEffectMatters() {
        assertThat(judge("(p)", partialOrder("try-p drop-p"))).startsWith("the goal (done) does not hold in every");
        assertThat(judge("(p) (done)", partialOrder("try-p drop-p"))).isEqualTo("valid");
    }

    @Test
    void anEffectThatOnlyAnotherOrderSetsOffIsFound() {
        assertThat(judge("(r)", partialOrder("use-r spoil"))).isEqualTo("valid");
        assertThat(judge("(r)", partialOrder("use-r spoil make-q"))).contains("brings about (not (r))");
    }

    @Test
    void saysSoWhenThereAreTooManyOrdersToTry() {
        assertThat(judge("(p)", partialOrder("use-either swap"), 1)).isEqualTo("undecided");
    }

    @Test
    void aLongPlanOfPlainStepsNeedsNoSearch() {
        List<String> cycle = List.of("make-p", "use-p", "try-p", "drop-p");
        String[] lines = IntStream.range(0, 800)
                .mapToObj(i -> i / 2 + ": (" + cycle.get(i / 2 % cycle.size()) + ")")
                .toArray(String[]::new);

        assertThat(judge("", ipc(lines), 0)).isEqualTo("valid");
    }

    @Test
    void orderingsMustAgreeWithThemselvesAndTheTimes() {
        WrittenPlan sameTime = ipc("""
                {"steps": [{"time": 0, "action": "make-p"}, {"time": 0, "action": "use-p"}], "orderings": [[1, 2]]}""");

        assertThat(judge("", partialOrder("make-p use-p", 1, 2, 2, 1))).isEqualTo("the orderings form a cycle");
        assertThat(judge("", sameTime)).endsWith("but its time is not earlier");
    }

    private static String judge(String init, WrittenPlan plan) {
        return judge(init, plan, 1_000);
    }

    private static String judge(String init, WrittenPlan plan, long searchWork) {
        Role role = role("ann", DOMAIN, "(:init " + init + ") (:goal (done))");
        return summary(new PlanValidator(List.of(role), false, searchWork).validate(plan));
    }
}
