package dev.baton.manager.solve.oracle.timed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.manager.solve.oracle.timed.TimedModel.Bound;
import dev.baton.manager.solve.oracle.timed.TimedModel.Cell;
import dev.baton.manager.solve.oracle.timed.TimedModel.Constant;
import dev.baton.manager.solve.oracle.timed.TimedModel.Deed;
import dev.baton.manager.solve.oracle.timed.TimedModel.Demand;
import dev.baton.manager.solve.oracle.timed.TimedModel.Holds;
import dev.baton.manager.solve.oracle.timed.TimedModel.Kind;
import dev.baton.manager.solve.oracle.timed.TimedModel.Moment;
import dev.baton.manager.solve.oracle.timed.TimedModel.Taken;
import dev.baton.manager.solve.oracle.timed.TimedModel.Write;
import dev.baton.manager.solve.oracle.timed.Trial.End;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the planner against the judge. {@code -Dbaton.timedSeeds=N} makes a longer run, and {@code -Dval.program=PATH} has
 * VAL check the plans too.
 */
class RandomTimedTasksTest {
    private static final int SEEDS = Integer.getInteger("baton.timedSeeds", 60);
    private static final int THOROUGH_EVERY = 4;

    @TempDir
    Path folder;

    @Test
    void noPlanIsInvalidNoVerdictWrongAndNoSecretTold() {
        Map<End, Integer> ends = new EnumMap<>(End.class);
        for (int seed = 0; seed < SEEDS; seed++) {
            TimedModel model = TimedGenerator.task(seed);
            try {
                ends.merge(check(model, seed), 1, Integer::sum);
            } catch (AssertionError | RuntimeException | IOException | InterruptedException e) {
                throw new AssertionError("seed %d:%n%s".formatted(seed, TimedPddl.of(model)), e);
            }
        }
        System.out.println(ends);
        int missed = ends.getOrDefault(End.GAVE_UP_ON_A_PLAN, 0) + ends.getOrDefault(End.OUT_OF_ROUNDS_ON_A_PLAN, 0);
        assertThat(ends).containsKeys(End.SOLVED, End.UNSOLVABLE);
        assertThat(missed).as("tasks with a plan that was not found").isLessThanOrEqualTo(1 + SEEDS / 100);
    }

    @Test
    void theJudgeFindsAPlanWhoseEventsMustCoincideAndRejectsItsNeighbours() {
        Cell left = new Cell(0, "left", false, 1, 0);
        Cell right = new Cell(1, "right", false, 1, 0);
        Deed one = lifting("one", left, right);
        Deed other = lifting("other", right, left);
        Demand goal = new Demand(1, Kind.GOAL, "", 0, new Holds(left));
        TimedModel model = new TimedModel(
                false, 1, List.of(left, right), List.of(), List.of(one, other), List.of(), List.of(goal), List.of());

        assertThat(new Explorer(model).findPlan())
                .hasValueSatisfying(plan -> assertThat(plan).matches("\\[one, [a-z, ]*other].*"));
        assertThat(new Simulation(model, List.of(new Taken(one, 5, 2000), new Taken(other, 5, 2000))).makespan())
                .isEqualTo(2005);
        assertThatThrownBy(() -> new Simulation(model, List.of(new Taken(one, 5, 2000), new Taken(other, 6, 2000))))
                .hasMessageContaining("invariant");
        assertThatThrownBy(() -> new Simulation(model, List.of(new Taken(one, 5, 2000), new Taken(other, 5, 1999))))
                .hasMessageContaining("duration");
    }

    private End check(TimedModel model, int seed) throws IOException, InterruptedException {
        Trial trial = new Trial(model, seed, folder);
        End end = trial.judge();
        trial.audit();
        trial.checkRefining();
        if (end == End.SOLVED && seed % THOROUGH_EVERY == 0) {
            trial.checkOtherDelivery();
            trial.checkImproving();
        }
        String val = System.getProperty("val.program");
        if (end == End.SOLVED && val != null) {
            trial.checkWith(val);
        }
        return end;
    }

    private static Deed lifting(String name, Cell gives, Cell needs) {
        return new Deed(
                name,
                0,
                new Moment(List.of(), List.of(new Write(List.of(), List.of(), "add", gives, new Constant(0)))),
                List.of(new Bound("=", new Constant(2))),
                List.of(new Holds(needs)),
                new Moment(List.of(), List.of()));
    }
}
