package dev.baton.manager.cli.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.baton.agent.hosting.Background;
import dev.baton.agent.transport.BrokerAccess;
import dev.baton.agent.transport.CloseStack;
import dev.baton.broker.BrokerSettings;
import dev.baton.broker.StandaloneBroker;
import dev.baton.manager.cli.Await;
import dev.baton.manager.cli.Gate;
import dev.baton.manager.cli.Run;
import dev.baton.manager.cli.User;
import dev.baton.manager.network.NetworkException;
import dev.baton.manager.network.Samples;
import dev.baton.manager.network.agent.StandaloneAgent;
import dev.baton.manager.network.client.ManagerClient;
import dev.baton.manager.network.client.RemoteNetwork;
import dev.baton.manager.network.pool.Manager;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which broker a party uses, and what it does when a connection breaks. Every party is in this JVM. */
class ConnectionsTest {
    private static final String TASK = Run.SEMANTICS + "already-solved";

    /** One for agents, one for clients, one to make queues, and one to ask whether the broker is alive. */
    private static final int MANAGERS_CONNECTIONS = 4;

    private final CloseStack opened = new CloseStack();
    private final Gate gate = new Gate();
    private Path home;
    private StandaloneBroker broker;
    private User user;

    @BeforeEach
    void startABroker(@TempDir Path folder) throws IOException {
        home = folder;
        broker = opened.keep(StandaloneBroker.start(BrokerSettings.loopback(home, 0)));
        user = new User(home, broker.url());
    }

    @AfterEach
    void stop() {
        opened.close();
    }

    /** The broker drops a frozen party's connections one by one, so a thaw can find any of them gone. */
    @Test
    void aManagerThatLosesAnyOneConnectionMakesThemAllAnew() throws IOException {
        RecordingProxy proxy = opened.keep(new RecordingProxy(broker.url()));
        Manager manager = manager(proxy.url());
        agent(broker.url());
        assertThat(user.baton("solve", TASK).status()).isZero();

        for (int victim = 0; victim < MANAGERS_CONNECTIONS; victim++) {
            Await.until("the attempt's own has gone", () -> proxy.connections().size() == MANAGERS_CONNECTIONS);
            List<Socket> before = proxy.connections();
            before.get(victim).close();
            Await.until("the others go too", () -> before.stream().allMatch(Socket::isClosed));
            Await.until("it is connected", manager::isConnected);
            assertThat(user.baton("solve", TASK).status()).isZero();
        }
    }

    @Test
    void anAttemptRunsAgainWhenAnAgentLosesTheConnectionThatMadeItsQueue() throws Exception {
        RecordingProxy proxy = opened.keep(new RecordingProxy(broker.url()));
        Manager manager = manager(broker.url());
        agent(broker.url());
        agent(broker.url());
        agent(proxy.url());
        gate.shut();
        CompletableFuture<Run> solving = user.start("solve", Run.EXAMPLE, "--format", "json");
        gate.awaitArrival();

        // The first asks whether the broker is alive.
        proxy.connections().get(1).close();
        Await.until("it runs again", () -> manager.overview().getTasks().get(0).getAttempts() == 2);
        gate.open();

        assertThat(User.plan(solving.get())).isEqualTo(User.planInThreads(Run.EXAMPLE));
    }

    @Test
    void withTwoLiveBrokersAllEndUpAtTheManagers() throws IOException {
        Path twin = home.resolve("twin");
        Files.copy(
                home.resolve("logins/key"),
                Files.createDirectories(twin.resolve("logins")).resolve("key"));
        StandaloneBroker other = opened.keep(StandaloneBroker.start(BrokerSettings.loopback(twin, 0)));
        String both = other.url() + "," + broker.url();
        agent(both);
        List<StandaloneBroker> emptyOneFirst = Stream.of(broker, other)
                .sorted(Comparator.comparing(each -> each.load().queues()))
                .toList();

        manager(emptyOneFirst.get(0).url());

        assertThat(new User(home, both).baton("solve", TASK).status()).isZero();
        Await.until(
                "the agent's first broker is unused",
                () -> emptyOneFirst.get(1).load().connections() == 0);
    }

    @Test
    void aBrokerOfTheListThatRefusesTheLoginIsPassedOver() throws IOException {
        StandaloneBroker foreign =
                opened.keep(StandaloneBroker.start(BrokerSettings.loopback(home.resolve("foreign"), 0)));
        manager(foreign.url() + "," + broker.url());

        assertThat(new User(home, foreign.url() + "," + broker.url())
                        .baton("agents")
                        .status())
                .isZero();
    }

    @Test
    void afterAChangeOfKeyARunningProcessIsToldToRestart() throws IOException {
        manager(broker.url());
        ManagerClient client = opened.keep(new ManagerClient(user.access().forClient()));
        client.overview();
        int port = URI.create(broker.url()).getPort();

        broker.close();
        Files.delete(home.resolve("logins/key"));
        opened.keep(StandaloneBroker.start(BrokerSettings.loopback(home, port)));

        assertThatThrownBy(client::overview)
                .isInstanceOf(NetworkException.class)
                .hasMessageContaining("restart this process")
                .hasMessageNotContaining("BATON_HOME");
    }

    /** An interrupt is how a run of the Java API is cancelled. */
    @Test
    void anInterruptThatMeetsAClientAsItSendsIsNotLost() {
        manager(broker.url());
        ManagerClient client = opened.keep(new ManagerClient(user.access().forClient()));
        client.overview();

        Thread.currentThread().interrupt();
        Throwable thrown = catchThrowable(client::overview);

        assertThat(Thread.interrupted()).as("interrupted, after %s", thrown).isTrue();
    }

    @Test
    void aClientThatIsStoppedSaysSoIfItsTaskCannotBeCancelled() throws Exception {
        manager(broker.url());
        List<String> notices = new CopyOnWriteArrayList<>();
        RemoteNetwork client = opened.keep(new RemoteNetwork(user.access().forClient(), notices::add));
        Thread waiting =
                Background.run("client", () -> client.run(Samples.task("t", "a"), Optional.empty(), progress -> {}));
        Await.until("the task is accepted", () -> !notices.isEmpty());

        Files.delete(home.resolve("tasks/lock"));
        waiting.interrupt();
        waiting.join();
        client.close();

        assertThat(notices).last().asString().contains("may run on, until `baton cancel ");
    }

    private Manager manager(String url) {
        BrokerAccess access = new User(home, url).access().forManager();
        Manager manager = opened.keep(new Manager(home, access, Manager.Settings.DEFAULT));
        Await.until("the manager is connected", manager::isConnected);
        return manager;
    }

    private StandaloneAgent agent(String url) {
        BrokerAccess access = new User(home, url).access().forPoolAgent();
        StandaloneAgent agent = opened.keep(new StandaloneAgent(access, access.user(), Optional.empty(), gate));
        Await.until("the agent is connected", agent::isConnected);
        return agent;
    }
}
