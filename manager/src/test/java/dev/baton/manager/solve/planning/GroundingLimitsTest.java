package dev.baton.manager.solve.planning;

import static dev.baton.manager.solve.InlineTask.action;
import static dev.baton.manager.solve.planning.Cast.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.agent.privacy.Participant;
import dev.baton.manager.solve.Router;
import dev.baton.schema.Assignment;
import dev.baton.schema.InputLimits;
import dev.baton.schema.Outcome;
import dev.baton.schema.Report;
import dev.baton.schema.Strategy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Grounding that would go too far is refused, or can be stopped. */
class GroundingLimitsTest {
    private static final String SIXTEEN_ACTIONS = "(:action join :parameters (?x ?y - place) :effect (road ?x ?y))";
    private static final String ALL_OR_ANY =
            SIXTEEN_ACTIONS + action("check", "(forall (?x - place) (exists (?y - place) (road ?x ?y)))", "(done)");

    @TempDir
    Path folder;

    @Test
    void anAgentMayHaveAsManyGroundActionsAsTheLimitAndNoMore() {
        assertThat(reportUnder(16, 1_000, SIXTEEN_ACTIONS).getOutcome()).isEqualTo(Outcome.SOLVED);

        Report refusal = reportUnder(15, 1_000, SIXTEEN_ACTIONS);

        assertThat(refusal.getOutcome()).isEqualTo(Outcome.REFUSED);
        assertThat(refusal.getReason()).contains("ann", "15", "`join`", "--max-ground-actions");
    }

    @Test
    void aFormulaThatMultipliesOutPastTheLimitIsRefused() {
        assertThat(reportUnder(1_000, 10_000, ALL_OR_ANY).getOutcome()).isEqualTo(Outcome.SOLVED);

        Report refusal = reportUnder(1_000, 100, ALL_OR_ANY);

        assertThat(refusal.getOutcome()).isEqualTo(Outcome.REFUSED);
        assertThat(refusal.getReason()).contains("check", "--max-formula-size");
    }

    /** The action has four to the twentieth bindings, so only cancellation ends this. */
    @Test
    void cancellingStopsAnAgentInTheMiddleOfGrounding() {
        String parameters = String.join(
                " ", IntStream.range(0, 20).mapToObj(index -> "?x" + index).toList());
        String endless = "(:action try :parameters (" + parameters + " - place) :effect (done))";
        Participant agent = new Participant(assignment(Long.MAX_VALUE, 1_000, endless));
        FutureTask<?> start = new FutureTask<>(agent::start);
        Thread thread = new Thread(start);

        thread.start();
        while (!start.isDone() && !Arrays.toString(thread.getStackTrace()).contains("Grounder.expand")) {
            Thread.onSpinWait();
        }
        agent.cancel();

        assertThatThrownBy(start::get)
                .hasCauseInstanceOf(CancellationException.class)
                .hasStackTraceContaining("Grounder.expand");
    }

    private Report reportUnder(long groundActions, int formulaSize, String actions) {
        return new Router(List.of(assignment(groundActions, formulaSize, actions)), 0)
                .run(100)
                .reports()
                .get(0);
    }

    private Assignment assignment(long groundActions, int formulaSize, String actions) {
        Assignment assignment = new Cast(folder, "(done) (road ?x ?y - place)")
                .agent("ann", problem("", "", "(road a b)"), actions)
                .team()
                .assignments(Strategy.AUTO)
                .get(0);
        assignment.put("limits", new InputLimits(assignment.getLimits().getNesting(), groundActions, formulaSize));
        return assignment;
    }
}
