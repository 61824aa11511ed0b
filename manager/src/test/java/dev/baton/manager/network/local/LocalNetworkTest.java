package dev.baton.manager.network.local;

import static dev.baton.manager.network.local.ScriptedAgent.FOR_EVER;
import static dev.baton.manager.network.local.ScriptedAgent.assignments;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.privacy.LockStepAgent;
import dev.baton.broker.Tally;
import dev.baton.manager.network.TaskProgress;
import dev.baton.manager.network.TaskResult;
import dev.baton.manager.plan.Ending;
import dev.baton.schema.Assignment;
import dev.baton.schema.Outcome;
import dev.baton.schema.Report;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalNetworkTest {
    @Test
    void countsAreExactOnEveryRunDownToTheLastPhase() {
        try (LocalNetwork network = network(assignment -> new ScriptedAgent(assignment, 20))) {
            Tally first = run(network, "t", 3).traffic().total();

            assertThat(first.messages()).isEqualTo(20 * (3 + 1));
            assertThat(first.deliveries()).isEqualTo(20 * (3 * 2 + 1));
            for (int again = 0; again < 10; again++) {
                assertThat(run(network, "t", 3).traffic().total()).isEqualTo(first);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 40})
    void reportsComeInRosterOrder(int agents) {
        int phases = agents == 1 ? 1 : 3;
        try (LocalNetwork network = network(assignment -> new ScriptedAgent(assignment, phases))) {
            assertThat(reports(run(network, "t", agents)))
                    .hasSize(agents)
                    .extracting(Report::getAgent)
                    .isSorted();
        }
    }

    @Test
    void largeMessagesArriveAndCount() {
        try (LocalNetwork network = network(assignment -> {
            ScriptedAgent player = new ScriptedAgent(assignment, 3);
            player.payload = "x".repeat(2_000_000);
            return player;
        })) {
            TaskResult result = run(network, "t", 3);

            assertThat(reports(result)).hasSize(3);
            assertThat(result.traffic().total().bytes()).isBetween(12 * 2_000_000L, 12 * 2_000_100L);
        }
    }

    @Test
    void anAgentThatStartsLateMissesNothing() {
        CountDownLatch othersHaveSent = new CountDownLatch(1);
        try (LocalNetwork network = network(assignment -> {
            if (assignment.getAgent() == 1) {
                ScriptedAgent.await(othersHaveSent);
            }
            return new ScriptedAgent(assignment, 3);
        })) {
            TaskResult result = network.run(assignments("t", 3), Optional.empty(), progress -> {
                if (progress.messages() == 3) {
                    othersHaveSent.countDown();
                }
            });

            assertThat(reports(result)).hasSize(3);
        }
    }

    @Test
    void tasksWhoseNamesLookLikeSyntaxRunSideBySide() {
        try (LocalNetwork network = network(assignment -> new ScriptedAgent(assignment, 50))) {
            List<CompletableFuture<TaskResult>> runs = new ArrayList<>();
            for (String task : List.of("#", "*", "a.0.all", "a", "it's a::b?c=${d}")) {
                runs.add(CompletableFuture.supplyAsync(() -> run(network, task, 2), work -> new Thread(work).start()));
            }

            assertThat(runs)
                    .extracting(run -> run.join().traffic().total().deliveries())
                    .containsOnly(150L);
        }
    }

    @Test
    void oneRefusalEndsTheTaskForAll() {
        assertThat(endingWhenAgent1(player -> player.finish(Outcome.REFUSED, "two values for (coin)")))
                .isEqualTo(Ending.refused("agent1", "two values for (coin)"));
    }

    @Test
    void aFailedReportNamesTheAgent() {
        assertThat(endingWhenAgent1(player -> player.finish(Outcome.FAILED, "lost")))
                .isEqualTo(Ending.agentFailed("agent1", "lost"));
    }

    @Test
    void aCrashNamesTheAgent() {
        assertThat(endingWhenAgent1(player -> {
                    throw new StackOverflowError("deep");
                }))
                .isEqualTo(Ending.agentFailed("agent1", "java.lang.StackOverflowError: deep"));
    }

    @Test
    void oneAgentOutOfMemoryEndsTheTaskForAll() {
        assertThat(endingWhenAgent1(player -> {
                    throw new IllegalStateException(new OutOfMemoryError());
                }))
                .isEqualTo(Ending.OUT_OF_MEMORY);
    }

    @Test
    void theDeadlineStopsAgentsThatHaveNotSentAnythingYet() {
        List<ScriptedAgent> agentFactory = new CopyOnWriteArrayList<>();
        try (LocalNetwork network = network(assignment -> new ScriptedAgent(assignment, 1) {
            @Override
            void onPhase(int number) {
                if (assignment.getTask().equals("endless")) {
                    agentFactory.add(this);
                    workUntilCancelled();
                }
            }
        })) {
            run(network, "waits for the start", 2);

            TaskResult result =
                    network.run(assignments("endless", 2), Optional.of(Duration.ofMillis(300)), progress -> {});

            assertThat(result.ending()).isEqualTo(Ending.TIMED_OUT);
            assertThat(result.timeSpent().orElseThrow().getQueueMillis()).isZero();
            assertThat(agentFactory).allMatch(player -> player.cancelled.getCount() == 0);
        }
    }

    @Test
    void aDeadlineMayPassBeforeTheNetworkHasStarted() {
        try (LocalNetwork network = network(assignment -> new ScriptedAgent(assignment, 1))) {
            assertThat(network.run(assignments("t", 2), Optional.of(Duration.ZERO), progress -> {})
                            .ending())
                    .isEqualTo(Ending.TIMED_OUT);
        }
    }

    @Test
    void theListenerFollowsARunUntilItIsCancelled() {
        List<TaskProgress> seen = new ArrayList<>();
        try (LocalNetwork network = network(assignment -> new ScriptedAgent(assignment, FOR_EVER))) {
            TaskResult result = network.run(assignments("t", 2), Optional.empty(), progress -> {
                seen.add(progress);
                if (progress.round() > 0 && progress.bestEstimate().orElse(0) == 7) {
                    network.cancel();
                }
            });

            assertThat(result.ending()).isEqualTo(Ending.CANCELLED);
            assertThat(result.rounds()).isPositive();
            assertThat(seen.get(seen.size() - 1).messages()).isPositive();
        }
    }

    @Test
    void noThreadOutlivesTheNetwork() throws InterruptedException {
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        try (LocalNetwork network = network(assignment -> new ScriptedAgent(assignment, 3))) {
            run(network, "t", 3);
        }
        List<Thread> started = new ArrayList<>(Thread.getAllStackTraces().keySet());
        started.removeAll(before);
        for (Thread thread : started) {
            thread.join(5_000);
        }

        assertThat(started).filteredOn(Thread::isAlive).isEmpty();
    }

    /** The others would play for ever. */
    private static Ending endingWhenAgent1(Consumer<ScriptedAgent> event) {
        List<ScriptedAgent> others = new CopyOnWriteArrayList<>();
        try (LocalNetwork network = network(assignment -> new ScriptedAgent(assignment, FOR_EVER) {
            @Override
            void onPhase(int number) {
                if (assignment.getAgent() != 1) {
                    others.add(this);
                } else if (number == 2) {
                    event.accept(this);
                }
            }
        })) {
            Ending ending = run(network, "t", 3).ending();
            assertThat(others).isNotEmpty().allMatch(player -> player.cancelled.getCount() == 0);
            return ending;
        }
    }

    private static LocalNetwork network(Function<Assignment, LockStepAgent> agentFactory) {
        return LocalNetwork.start(List.of(), agentFactory);
    }

    private static TaskResult run(LocalNetwork network, String task, int agents) {
        return network.run(assignments(task, agents), Optional.empty(), progress -> {});
    }

    private static List<Report> reports(TaskResult result) {
        assertThat(result.ending().reports()).as("%s", result.ending()).isNotEmpty();
        return result.ending().reports();
    }
}
