package dev.baton.manager.cli.network;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.baton.agent.transport.CloseStack;
import dev.baton.manager.cli.Await;
import dev.baton.manager.cli.BatonProcess;
import dev.baton.manager.cli.Gate;
import dev.baton.manager.cli.Run;
import dev.baton.manager.cli.User;
import dev.baton.manager.cli.trace.TraceTest;
import dev.baton.manager.network.NetworkException;
import dev.baton.manager.network.agent.StandaloneAgent;
import dev.baton.manager.network.client.ManagerClient;
import dev.baton.schema.Activity;
import dev.baton.schema.TaskStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Signals to the real processes of one network, each in the middle of a task. One more agent runs in this JVM, and holds
 * the task at that point. Every test leaves the network as it found it.
 */
@DisabledOnOs(OS.WINDOWS)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class FaultsTest {
    private final CloseStack opened = new CloseStack();
    private final Gate gate = new Gate();
    private final Map<String, BatonProcess> agents = new TreeMap<>();
    private Path home;
    private User user;
    private ManagerClient observer;
    private BatonProcess broker;
    private BatonProcess manager;
    private JsonNode expected;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        home = folder;
        broker = opened.keep(BatonProcess.start(home, "broker", "--port", 0, "--home", home));
        expected = User.planInThreads(Run.EXAMPLE);
        user = new User(home, broker.awaitUrl("listening on"));
        startAgent("first");
        startAgent("second");
        manager = run("manager", "--spare-wait", 90);
        opened.keep(new StandaloneAgent(user.access().forPoolAgent(), "gatekeeper", Optional.empty(), gate));
        observer = opened.keep(new ManagerClient(user.access().forClient()));
    }

    @AfterAll
    void stop() {
        opened.close();
    }

    @Test
    void aKilledAgentIsReplacedByASpare() throws IOException {
        CompletableFuture<Run> solving = solveUpToTheGate();
        String victim = agents.keySet().iterator().next();

        agents.remove(victim).kill();
        startAgent("spare");
        gate.open();

        assertSolvedAtSecondAttempt(solving);
        assertThat(activity(victim)).isEqualTo(Activity.LOST);
    }

    @Test
    void aFrozenAgentIsNoticedAndIsOfUseAgainWhenItThaws() throws IOException, InterruptedException {
        CompletableFuture<Run> solving = solveUpToTheGate();
        String victim = agents.keySet().iterator().next();

        agents.get(victim).signal("STOP");
        gate.open();
        Await.until("the task waits", () -> lastTask().getDetail().startsWith("needs 3 agents, 2 are free"));
        assertThat(lastTask().getDetail()).contains("pool agent " + victim + " has stopped answering");
        agents.get(victim).signal("CONT");

        assertSolvedAtSecondAttempt(solving);
    }

    @Test
    void aTaskAndItsResultOutliveTheManager() throws IOException, InterruptedException {
        CompletableFuture<Run> solving = solveUpToTheGate();

        manager.kill();
        manager = run("manager", "--spare-wait", 90);
        gate.open();

        assertSolvedAtSecondAttempt(solving);
        assertThat(manager.terminate()).isZero();
        manager = run("manager", "--spare-wait", 90);
        awaitIdleNetwork();
        assertThat(User.plan(user.baton("tasks", lastTask().getTask(), "--format", "json")))
                .isEqualTo(expected);
    }

    @Test
    void aTaskOutlivesTheBroker() throws IOException {
        CompletableFuture<Run> solving = solveUpToTheGate();

        broker.kill();
        broker = opened.keep(
                BatonProcess.start(home, "broker", "--port", user.url().replaceAll(".*:", ""), "--home", home));
        gate.open();

        assertSolvedAtSecondAttempt(solving);
    }

    private void assertSolvedAtSecondAttempt(CompletableFuture<Run> solving) throws IOException {
        assertThat(User.plan(solving.join())).isEqualTo(expected);
        assertThat(lastTask().getAttempts()).as(manager.text()).isEqualTo(2);
        TraceTest.assertCountsMatch(solving.join(), trace());
    }

    private Path trace() {
        return user.home().resolve("run.trace");
    }

    private CompletableFuture<Run> solveUpToTheGate() {
        awaitIdleNetwork();
        gate.shut();
        CompletableFuture<Run> solving = user.start("solve", Run.EXAMPLE, "--format", "json", "--trace", trace());
        gate.awaitArrival();
        return solving;
    }

    private void awaitIdleNetwork() {
        Await.until("three agents are idle", () -> {
            try {
                return observer.overview().getAgents().stream()
                                .filter(agent -> agent.getActivity() == Activity.IDLE)
                                .count()
                        == 3;
            } catch (NetworkException stillStarting) {
                return false;
            }
        });
    }

    private Activity activity(String name) {
        return observer.overview().getAgents().stream()
                .filter(agent -> agent.getName().equals(name))
                .findFirst()
                .orElseThrow()
                .getActivity();
    }

    private TaskStatus lastTask() {
        List<TaskStatus> tasks = observer.overview().getTasks();
        return tasks.get(tasks.size() - 1);
    }

    private void startAgent(String name) throws IOException {
        agents.put(name, run("agent", "--name", name));
    }

    private BatonProcess run(Object... args) throws IOException {
        return opened.keep(BatonProcess.start(
                home,
                Stream.concat(Stream.of(args), Stream.of("--broker", user.url(), "--home", home))
                        .toArray()));
    }
}
