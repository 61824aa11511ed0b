package dev.baton.manager.solve.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.plan.PartialOrderPlan;
import dev.baton.manager.lab.generate.PictureTask;
import dev.baton.manager.lab.generate.TaskParameters;
import dev.baton.manager.lab.generate.TransportTask;
import dev.baton.manager.solve.Router;
import dev.baton.manager.solve.Team;
import dev.baton.manager.solve.Transcript;
import dev.baton.manager.task.TaskLoader;
import dev.baton.schema.Strategy;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Guards the speed of search and the quality of its plans by counts, which are the same on every machine. Each ceiling
 * leaves room for a change that is merely different. Run the benchmarks before you raise one.
 */
class WorkTest {
    record Ceilings(TaskParameters task, Strategy strategy, int expansions, int messages, int actions, int timeSteps) {}

    @TempDir
    Path folder;

    static Stream<Ceilings> ceilings() {
        return Stream.of(
                new Ceilings(new TransportTask(5, 20, 4, 12, false, 1), Strategy.FORWARD, 4_200, 400, 140, 70),
                new Ceilings(new PictureTask(6, 24, 4, 16, false, 1), Strategy.FORWARD, 1_400, 300, 75, 45),
                new Ceilings(new TransportTask(3, 8, 2, 3, false, 1), Strategy.REFINE, 0, 600, 22, 18));
    }

    @ParameterizedTest
    @MethodSource("ceilings")
    void searchStaysWithinItsCounts(Ceilings most) {
        most.task().files().writeTo(folder);
        Team team = new Team(new TaskLoader(Limits.DEFAULT).folder(folder), 0);
        Router router = new Router(team.assignments(most.strategy()), 0);

        Transcript run = router.run(300);

        PartialOrderPlan plan = team.planFrom(run.reports());
        assertThat(router.expansions()).as("expansions").isLessThanOrEqualTo(most.expansions());
        assertThat(run.traffic().messages()).as("messages").isLessThanOrEqualTo(most.messages());
        assertThat(plan.steps()).hasSizeLessThanOrEqualTo(most.actions());
        assertThat(plan.timeSteps()).as("time steps").isLessThanOrEqualTo(most.timeSteps());
    }
}
