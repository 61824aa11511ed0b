package dev.baton.manager.cli.network;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.baton.agent.hosting.Resident;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.privacy.Participant;
import dev.baton.agent.transport.CloseStack;
import dev.baton.broker.BrokerSettings;
import dev.baton.broker.StandaloneBroker;
import dev.baton.manager.cli.Await;
import dev.baton.manager.cli.Gate;
import dev.baton.manager.cli.Run;
import dev.baton.manager.cli.User;
import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.trace.TraceTest;
import dev.baton.manager.network.BrokerLogins;
import dev.baton.manager.network.agent.StandaloneAgent;
import dev.baton.manager.network.pool.Manager;
import dev.baton.schema.Activity;
import dev.baton.schema.RoleFile;
import dev.baton.schema.TaskStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A standalone broker, a manager and agents over TCP, all in this JVM, and the commands that use them. */
class PoolTest {
    private static final String SECRET_DOMAIN = """
            ; zebracomment
            (define (domain vault) (:requirements :factored-privacy)
              (:predicates (asked) (opened) (:private (zebrakey) (zebraturned)))
              (:functions (total-cost))
              (:action turn :parameters () :precondition (and (asked) (zebrakey))
                :effect (and (zebraturned) (increase (total-cost) 0.1)))
              (:action open :parameters () :precondition (zebraturned)
                :effect (and (opened) (increase (total-cost) 0.2))))
            """;
    private static final String ASKING_DOMAIN = """
            (define (domain vault) (:requirements :factored-privacy) (:predicates (asked) (opened))
              (:functions (total-cost))
              (:action ask :parameters () :precondition (and) :effect (and (asked) (increase (total-cost) 4))))
            """;
    private static final String PROBLEM =
            "(define (problem p) (:domain vault) (:init %s) (:goal (and %s)) (:metric minimize (total-cost)))";

    @TempDir
    Path home;

    private final CloseStack opened = new CloseStack();
    private final Gate gate = new Gate();
    private StandaloneBroker broker;
    private Manager manager;
    private User user;

    @BeforeEach
    void start() throws IOException {
        broker = opened.keep(StandaloneBroker.start(BrokerSettings.loopback(home, 0)));
        user = new User(home, broker.url());
        manager = opened.keep(new Manager(
                home, user.access().forManager(), new Manager.Settings(Duration.ofMillis(500), 100, 1 << 20, true)));
    }

    @AfterEach
    void stop() {
        gate.open();
        opened.close();
    }

    @Test
    void aTaskForThreeWaitsOnANetworkOfTwoAndTheSameAgentsThenSolveAnother() throws IOException {
        join("one", "two");
        CompletableFuture<Run> solving = user.start("solve", Run.EXAMPLE, "--format", "json");
        Await.until("the task is queued", () -> !manager.overview().getTasks().isEmpty());
        assertThat(user.baton("tasks").out()).containsPattern("transport-example +waiting +needs 3 agents, 2 are free");

        join("three");

        Run first = solving.join();
        assertThat(first.err()).contains("Waiting: needs 3 agents, 2 are free.");
        assertThat(User.plan(first)).isEqualTo(User.planInThreads(Run.EXAMPLE));
        assertThat(User.plan(user.baton("tasks", lastTask(), "--format", "json")))
                .isEqualTo(User.plan(first));
        String another = Run.SEMANTICS + "private-goals";
        assertThat(User.plan(user.baton("solve", another, "--format", "json"))).isEqualTo(User.planInThreads(another));
        assertThat(user.baton("agents", "--format", "json").json().findValuesAsText("name"))
                .containsExactly("one", "two", "three");
    }

    @Test
    void aFlippedBitInAQueuedTaskIsDamageThatItsClientIsToldOfAndCanRemove() throws IOException {
        CompletableFuture<Run> solving = user.start("solve", Run.EXAMPLE);
        Await.until("the task is queued", () -> !manager.overview().getTasks().isEmpty());
        String id = lastTask();
        Path file = home.resolve("tasks/" + id + ".submission");
        Files.writeString(file, Files.readString(file, ISO_8859_1).replaceFirst("Coast", "Boast"), ISO_8859_1);

        join("one", "two", "three");

        for (Run run : List.of(solving.join(), user.baton("tasks", id), user.baton("cancel", id))) {
            assertThat(run.status()).isEqualTo(ExitStatus.NETWORK_FAILURE);
            assertThat(run.err()).contains("is damaged: " + id + ".submission does not match its checksum", "--remove");
        }
        assertThat(user.baton("tasks").out()).containsPattern("transport-example +damaged +" + id);
        assertThat(user.baton("tasks", id, "--format", "json")
                        .json()
                        .get("status")
                        .asText())
                .isEqualTo("damaged");
        assertThat(user.baton("solve", Run.EXAMPLE).status()).isZero();
        assertThat(user.baton("tasks", lastTask(), "--remove").err()).contains("is not damaged");
        assertThat(user.baton("tasks", id, "--remove").status()).isZero();
        assertThat(user.baton("tasks", "--format", "json").json().findValuesAsText("status"))
                .containsExactly("solved");
    }

    @Test
    void aManagerWithAnotherHomeGivesUpAndTheRealOneResumesAfterARestart() throws InterruptedException {
        Await.until("the manager is connected", manager::isConnected);
        try (Manager stray = new Manager(home.resolve("other"), user.access().forManager(), Manager.Settings.DEFAULT)) {
            assertThat(stray.awaitRefusal()).contains("a manager with another data folder", "--standby");

            manager.close();
            manager = opened.keep(new Manager(home, user.access().forManager(), Manager.Settings.DEFAULT));

            Await.until("the real one is back", manager::isConnected);
            assertThat(stray.isConnected()).isFalse();
        }
    }

    @Test
    void aStandbyThatFindsAnotherHomesManagerSaysSoAndWaits() throws InterruptedException {
        Await.until("the manager is connected", manager::isConnected);
        try (Manager standby =
                Manager.takeOver(home.resolve("other"), user.access().forManager(), Manager.Settings.DEFAULT)) {
            Await.until(
                    "it says why it has no broker",
                    () -> standby.brokerTrouble().isPresent());

            manager.close();

            Await.until("it takes over", standby::isConnected);
            assertThat(standby.brokerTrouble()).isEmpty();
        }
    }

    @Test
    void theManagerRecordsATaskAndItsClientGetsACopy() throws IOException {
        join("one", "two", "three", "four");
        Path copy = home.resolve("run.trace");

        Run run = user.baton(
                "solve", Run.SEMANTICS + "relay", "--strategy", "forward", "--trace", copy, "--format", "json");

        TraceTest.assertCountsMatch(run, copy);
        assertThat(copy).hasSameBinaryContentAs(manager.trace(lastTask()).orElseThrow());
        assertThat(Run.baton("trace", "show", copy, "--format", "json").out()).doesNotContain(":shared-data");
    }

    @Test
    void aReplayOntoTheBrokerLeavesALiveTaskAloneAndNothingBehind() throws IOException {
        join("one", "two", "three");
        CompletableFuture<Run> solving = solveUpToTheGate();
        long queues = broker.load().queues();

        Run replay = user.baton("replay", TraceTest.FIRST_FORMAT, "--speed", "max");

        assertThat(replay.err()).contains("as task replay-", "the broker counted 105 messages and 210 deliveries");
        Await.until("its queues are gone", () -> broker.load().queues() <= queues);
        gate.open();
        assertThat(solving.join().status()).isZero();
        assertThat(manager.overview().getTasks())
                .singleElement()
                .extracting(TaskStatus::getAttempts)
                .isEqualTo(1);
    }

    @Test
    void anUnsolvableTaskHasItsExitStatusNowAndLater() {
        join("one", "two");

        assertThat(user.baton("solve", Run.SEMANTICS + "one-coin").status()).isEqualTo(ExitStatus.UNSOLVABLE);
        assertThat(user.baton("tasks", lastTask()).status()).isEqualTo(ExitStatus.UNSOLVABLE);
    }

    @Test
    void cancellingARunningTaskFreesItsAgentsAndLeavesNoQueue() {
        join("one", "two", "three");
        assertThat(user.baton("solve", Run.EXAMPLE).status()).isZero();
        long queues = broker.load().queues();
        CompletableFuture<Run> solving = solveUpToTheGate();
        assertThat(broker.load().queues()).isGreaterThan(queues);
        assertThat(user.baton("agents").out()).containsPattern("one +pool +busy +" + lastTask() + " +Coast");

        assertThat(user.baton("cancel", lastTask()).out()).isEqualTo("Task " + lastTask() + ": cancelled.\n");

        assertThat(solving.join().status()).isEqualTo(ExitStatus.INTERRUPTED);
        Await.until(
                "all are idle",
                () -> manager.overview().getAgents().stream().allMatch(agent -> agent.getActivity() == Activity.IDLE));
        Await.until("its queues are gone", () -> broker.load().queues() <= queues);
        assertThat(user.baton("cancel", "../x")).extracting(Run::status).isEqualTo(ExitStatus.BAD_INPUT);
    }

    @Test
    void anAgentThatLeavesWithNoSpareFailsTheTaskByName() {
        join("one", "two");
        StandaloneAgent leaver = join("three");
        CompletableFuture<Run> solving = solveUpToTheGate();

        leaver.close();

        Run run = solving.join();
        assertThat(run.status()).isEqualTo(ExitStatus.NETWORK_FAILURE);
        assertThat(run.err()).contains("error: agent Upland failed: pool agent three was stopped, and no agent came");
    }

    @Test
    void aResidentAgentPlansWithAPoolAgentAndSendsNothingOfItsFiles() throws IOException {
        join("one");
        RecordingProxy wire = settle("Väult 'x' #*", PROBLEM.formatted("(zebrakey)", "(opened)"));

        Run run = solveWithResident("väult 'x' #*");

        JsonNode plan = User.plan(run);
        assertThat(plan.get("steps").findValuesAsText("action")).containsExactly("ask", "turn", "open");
        assertThat(plan.get("orderings")).hasToString("[[1,2],[2,3]]");
        assertThat(plan.at("/metrics/cost")).hasToString("4.3");
        assertThat(wire.text()).contains("opened").doesNotContain("zebra");
        assertThat(User.plan(user.baton("tasks", lastTask(), "--format", "json")))
                .isEqualTo(plan);
        Path trace = manager.trace(lastTask()).orElseThrow();
        Path domain = Files.writeString(home.resolve("own-domain.pddl"), SECRET_DOMAIN);
        Path problem = Files.writeString(home.resolve("own-problem.pddl"), PROBLEM.formatted("(zebrakey)", "(opened)"));
        assertThat(Run.baton("trace", "show", trace, "--format", "json").out()).doesNotContain("zebra");
        assertThat(Run.baton("replay", trace, "--verify", "--agent", "Väult 'x' #*", domain, problem)
                        .out())
                .startsWith("Verified");
    }

    @Test
    void aResidentAgentKeepsItsReasonsToItself() throws IOException {
        join("one");
        RecordingProxy wire = settle("vault", PROBLEM.formatted("", "(opened) (zebraturned)"));
        Run run = solveWithResident("vault");

        assertThat(run.status()).isEqualTo(ExitStatus.UNSOLVABLE);
        assertThat(run.out()).contains("the goal (opened)", "see the log of vault");
        assertThat(run.out() + run.err() + user.baton("tasks", lastTask()).out())
                .doesNotContain("zebra");
        assertThat(wire.text()).contains("a resident agent knows why").doesNotContain("zebra");
    }

    @Test
    void aResidentAgentsPasswordIsNoWayIntoThePool() throws IOException {
        Path password = Files.writeString(
                home.resolve("password"), user.access().forAgent("Store").password());

        Run run = user.baton("agent", "--user", "agent-store", "--password-file", password);

        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run.err()).contains("cannot join the pool");
    }

    @Test
    void aPlanThatFailsValidationIsNeverListedAsSolved() throws IOException {
        opened.keep(new StandaloneAgent(user.access().forPoolAgent(), "mistaken", Optional.empty(), role -> {
            role.put("problem", new RoleFile("p.pddl", PROBLEM.formatted("(opened)", "(opened)")));
            return new Participant(role);
        }));
        Path domain = Files.writeString(home.resolve("domain.pddl"), ASKING_DOMAIN);
        Path problem = Files.writeString(home.resolve("problem.pddl"), PROBLEM.formatted("", "(opened)"));

        Run run = user.baton("solve", "--agent", "asker", domain, problem);

        assertThat(run.err()).contains("plan is invalid");
        assertThat(user.baton("tasks").out()).containsPattern("failed .*plan is invalid");
        assertThat(user.baton("tasks", lastTask()).status()).isEqualTo(run.status());
    }

    @Test
    void aTaskThatIsTooLargeForTheBrokerIsBadInput() throws IOException {
        StandaloneBroker small = opened.keep(StandaloneBroker.start(
                new BrokerSettings(home.resolve("small"), BrokerSettings.LOOPBACK, 0, 2000, null)));

        Run run = new User(home.resolve("small"), small.url()).baton("solve", Run.EXAMPLE);

        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run.err()).contains("over the broker's limit of 2000");
    }

    @Test
    void aClientWithAnotherNetworksLoginIsToldSo() {
        Run run = new User(home.resolve("stranger"), broker.url()).baton("agents");

        assertThat(run.status()).isEqualTo(ExitStatus.NETWORK_FAILURE);
        assertThat(run.err()).contains("it refused the login");
    }

    private StandaloneAgent join(String... names) {
        StandaloneAgent last = null;
        for (String name : names) {
            last = opened.keep(new StandaloneAgent(user.access().forPoolAgent(), name, Optional.empty(), gate));
            Await.until(
                    name + " has joined",
                    () -> manager.overview().getAgents().stream()
                            .anyMatch(agent -> agent.getName().equals(name)));
        }
        return last;
    }

    private RecordingProxy settle(String name, String problem) throws IOException {
        RecordingProxy wire = opened.keep(new RecordingProxy(broker.url()));
        Resident files = Resident.read(
                name,
                new SourceFile("zebrafile.pddl", SECRET_DOMAIN),
                new SourceFile("zebrapath.pddl", problem),
                Limits.DEFAULT);
        opened.keep(new StandaloneAgent(BrokerLogins.local(home, wire.url()).forAgent(name), name, Optional.of(files)));
        return wire;
    }

    private Run solveWithResident(String name) throws IOException {
        Path domain = Files.writeString(home.resolve("domain.pddl"), ASKING_DOMAIN);
        Path problem = Files.writeString(home.resolve("problem.pddl"), PROBLEM.formatted("", "(opened)"));
        return user.baton("solve", "--agent", "asker", domain, problem, "--resident", name, "--format", "json");
    }

    private CompletableFuture<Run> solveUpToTheGate() {
        gate.shut();
        CompletableFuture<Run> solving = user.start("solve", Run.EXAMPLE);
        gate.awaitArrival();
        return solving;
    }

    private String lastTask() {
        List<TaskStatus> tasks = manager.overview().getTasks();
        return tasks.get(tasks.size() - 1).getTask();
    }
}
