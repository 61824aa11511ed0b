package dev.baton.manager.solve.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.network.TaskResult;
import dev.baton.manager.network.local.LocalNetwork;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.solve.Router;
import dev.baton.manager.solve.Team;
import dev.baton.manager.solve.Transcript;
import dev.baton.schema.Strategy;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What agents say and find depends on the task and its seed, and on nothing that the network does. */
class DeterminismTest {
    private static final String CASES = "dev.baton.manager.solve.planning.PrivacyTest#tasksAndStrategies";
    private static final int ROUNDS = 1_000;

    @AutoClose
    private static final LocalNetwork NETWORK = LocalNetwork.start();

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(CASES)
    void delaysRepeatsAndStaleMessagesChangeNothing(SecretTasks task, Strategy strategy) {
        Team team = task.in(folder);
        Transcript first = team.run(strategy);
        team.planFrom(first.reports());

        for (int routerSeed = 1; routerSeed <= 8; routerSeed++) {
            Transcript other = new Router(team.assignments(strategy), routerSeed).run(ROUNDS);

            assertThat(other.reports()).isEqualTo(first.reports());
            assertThat(other.sent()).isNotEqualTo(first.sent()).containsExactlyInAnyOrderElementsOf(first.sent());
        }
    }

    @ParameterizedTest
    @MethodSource(CASES)
    void theBrokerGivesTheSamePlanAndCountsTheSameTraffic(SecretTasks task, Strategy strategy) {
        for (int seed = 0; seed < 3; seed++) {
            Team team = task.in(folder).withSeed(seed);
            Transcript routed = team.run(strategy);

            TaskResult brokered = NETWORK.run(team.assignments(strategy), Optional.empty(), progress -> {});

            assertThat(brokered.ending()).isEqualTo(Ending.reported(routed.reports()));
            assertThat(brokered.traffic().total()).isEqualTo(routed.traffic());
        }
    }
}
