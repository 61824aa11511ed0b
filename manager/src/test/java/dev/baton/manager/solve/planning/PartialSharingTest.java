package dev.baton.manager.solve.planning;

import static dev.baton.manager.solve.InlineTask.action;
import static dev.baton.manager.solve.planning.Cast.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.manager.solve.Team;
import dev.baton.schema.Outcome;
import dev.baton.schema.Strategy;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** Planning where agents have a variable in common, but do not tell each other all of it. */
class PartialSharingTest {
    @TempDir
    Path folder;

    @BothStrategies
    void aStepThatWritesAHiddenValueThreatensAPeersLink(Strategy strategy) {
        String shared = "(= (pos) a) (hidden) (seen)";
        PartialOrderPlan plan = new Cast(folder, "(hidden) (seen)")
                .agent(
                        "ann",
                        problem(shared, "(= (pos) a)", "(hidden)"),
                        action("hide", "", "(assign (pos) b) (hidden)"))
                .agent("bob", problem(shared, "", "(seen)"), action("look", "(= (pos) a)", "(seen)"))
                .team()
                .plan(strategy);

        assertThat(plan.steps())
                .extracting(PartialOrderPlan.Step::action, PartialOrderPlan.Step::time)
                .containsExactly(tuple("look", 0), tuple("hide", 1));
    }

    @BothStrategies
    void twoAgentsHiddenValuesThreatenEachOther(Strategy strategy) {
        PartialOrderPlan plan = new Cast(folder, "(done)")
                .agent(
                        "ann",
                        problem("(= (pos) a)", "(= (pos) a)", "(done)"),
                        action("toB", "", "(assign (pos) b)"),
                        action("useB", "(= (pos) b)", "(done)"))
                .agent(
                        "bob",
                        problem("(= (pos) a)", "", "(done)"),
                        action("toC", "", "(assign (pos) c)"),
                        action("useC", "(= (pos) c)", "(done)"))
                .team()
                .plan(strategy);

        assertThat(plan.steps()).hasSize(4);
        assertThat(plan.parallelism()).isOne();
    }

    @BothStrategies
    void aHiddenWriteThatCannotBeAvoidedLeavesNoPlan(Strategy strategy) {
        String shared = "(= (pos) a) (hidden)";
        Team team = new Cast(folder, "(hidden) (seen)")
                .agent("ann", problem(shared, "(= (pos) a)", ""), action("hide", "", "(assign (pos) b) (hidden)"))
                .agent("bob", problem(shared, "", "(seen)"), action("look", "(hidden) (= (pos) a)", "(seen)"))
                .team();

        assertThat(team.run(strategy).outcome()).contains(Outcome.UNSOLVABLE);
    }

    @BothStrategies
    void aProducerThatSharesOneWayServesAConsumerThatTellsItNothing(Strategy strategy) {
        Team team = new Cast(folder, "(bread) (fed)")
                .agent("ann", problem("(bread) - bob", "(not (bread))", ""), action("bake", "", "(bread)"))
                .agent("bob", problem("", "", "(fed)"), action("eat", "(bread)", "(fed) (not (bread))"))
                .team();

        assertThat(team.steps(strategy)).containsExactly("bake", "eat");
    }

    @BothStrategies
    void aProducerLearnsThatItsSilentConsumerHasUsedTheProductUp(Strategy strategy) {
        Team team = new Cast(folder, "(bread) (fed)")
                .agent("ann", problem("(bread) - bob", "(bread)", "(bread)"), action("bake", "", "(bread)"))
                .agent("bob", problem("", "", "(fed)"), action("eat", "(bread)", "(fed) (not (bread))"))
                .team();

        assertThat(team.steps(strategy)).containsExactly("eat", "bake");
    }

    @BothStrategies
    void aHubThatHasNoActionsPassesFactsOn(Strategy strategy) {
        assertThat(throughHub("((pos) - place) - cat").steps(strategy)).containsExactly("send", "collect");
    }

    @BothStrategies
    void aHubPassesOnOnlyWhatItsOwnRulesAllow(Strategy strategy) {
        assertThat(throughHub("(= (pos) a) - cat").run(strategy).outcome()).contains(Outcome.UNSOLVABLE);
    }

    @BothStrategies
    void aGoalsValueMayBeHiddenFromOneOfThoseWhoStateIt(Strategy strategy) {
        String problem = problem("(= (pos) a) (= (pos) b)", "(= (pos) a)", "(= (pos) d)");
        Team team = new Cast(folder, "")
                .agent("ann", problem, action("send", "(= (pos) a)", "(assign (pos) b)"))
                .agent(
                        "bob",
                        problem,
                        action("mislay", "(= (pos) a)", "(assign (pos) c)"),
                        action("store", "(= (pos) b)", "(assign (pos) d)"))
                .team();

        assertThat(team.steps(strategy)).containsExactly("send", "store");
    }

    /** To ann, "swap" and "back" leave the variable as it was. Bob is told neither value, and loses track of it. */
    @BothStrategies
    void hiddenWritesThatCancelOutStillLeaveAPeerInTheDark(Strategy strategy) {
        Team team = new Cast(folder, "(begun) (done)")
                .agent(
                        "ann",
                        problem("(begun)", "(= (pos) a)", ""),
                        action("swap", "(= (pos) a)", "(assign (pos) b)"),
                        action("back", "(= (pos) b)", "(assign (pos) a) (begun)"))
                .agent(
                        "bob",
                        problem("((pos) - place)", "(= (pos) a)", "(done) (= (pos) a)"),
                        action("finish", "(begun)", "(done)"),
                        action("reset", "(done)", "(assign (pos) a)"))
                .team();

        assertThat(team.steps(strategy)).containsExactly("swap", "back", "finish", "reset");
    }

    /** Ann cannot be sure what her retraction leaves standing, since bob may be keeping the value from her. */
    @BothStrategies
    void aRetractionBehindAVeilIsNoProofThatThereIsNoPlan(Strategy strategy) {
        Team team = new Cast(folder, "(begun) (done)")
                .agent(
                        "ann",
                        problem("((pos) - place)", "", "(done)"),
                        action("deny", "", "(not (= (pos) a)) (begun)"),
                        action("finish", "(begun) (not (= (pos) b))", "(done)"))
                .agent("bob", problem("(= (pos) b) - ann", "(not (= (pos) b))", ""))
                .agent("cat", problem("", "", ""))
                .team();

        assertThat(team.run(strategy).outcome().orElseThrow()).isIn(Outcome.SOLVED, Outcome.LIMIT);
    }

    private Team throughHub(String hubShares) {
        return new Cast(folder, "(done)")
                .agent(
                        "ann",
                        problem("((pos) - place) - bob", "(= (pos) a)", ""),
                        action("send", "(= (pos) a)", "(assign (pos) b)"))
                .agent("bob", problem(hubShares, "", ""))
                .agent("cat", problem("", "", "(done)"), action("collect", "(= (pos) b)", "(done)"))
                .team();
    }
}
