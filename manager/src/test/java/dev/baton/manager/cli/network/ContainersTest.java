package dev.baton.manager.cli.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.github.dockerjava.api.model.ExposedPort;
import com.github.dockerjava.api.model.PortBinding;
import com.github.dockerjava.api.model.Ports;
import com.github.dockerjava.api.model.Volume;
import com.github.dockerjava.api.model.VolumesFrom;
import dev.baton.agent.transport.BrokerAccess;
import dev.baton.agent.transport.CloseStack;
import dev.baton.manager.cli.Await;
import dev.baton.manager.cli.Gate;
import dev.baton.manager.cli.Run;
import dev.baton.manager.cli.User;
import dev.baton.manager.network.BrokerLogins;
import dev.baton.manager.network.agent.StandaloneAgent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.Network;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.images.builder.ImageFromDockerfile;

/**
 * The image of docker/, as a network. -Dcontainers.image=NAME takes one that is built already, and makes the lack of an
 * engine a failure.
 */
class ContainersTest {
    private static final int PORT = BrokerAccess.DEFAULT_PORT;

    /** Compose has named containers with underscores. */
    private static final String BROKERS = "tcp://primary_broker:" + PORT + ",tcp://backup_broker:" + PORT;

    private static String image;

    private final CloseStack opened = new CloseStack();
    private Network network;
    private GenericContainer<?> broker;
    private GenericContainer<?> manager;
    private User user;
    private Path password;

    @BeforeAll
    @Timeout(value = 15, unit = TimeUnit.MINUTES)
    static void buildTheImage() {
        image = System.getProperty("containers.image");
        if (image != null) {
            return;
        }
        if (!DockerClientFactory.instance().isDockerAvailable()) {
            System.err.println("Skipping the container tests: there is no Docker engine.");
            return;
        }
        ImageFromDockerfile build = new ImageFromDockerfile().withDockerfilePath("docker/Dockerfile");
        List.of("pom.xml", ".mvn", "docker", "scenarios")
                .forEach(path -> build.withFileFromPath(path, Path.of("..", path)));
        for (String module : List.of("schemas", "broker-config", "agent-runtime", "manager")) {
            build.withFileFromPath(module + "/pom.xml", Path.of("..", module, "pom.xml"));
            build.withFileFromPath(module + "/src/main", Path.of("..", module, "src", "main"));
        }
        image = build.get();
    }

    @BeforeEach
    void startABrokerAndAManager(@TempDir Path home) throws Exception {
        assumeTrue(image != null, "there is no Docker engine");
        network = opened.keep(Network.newNetwork());
        broker = withOwnVolume(broker("primary"));
        broker.start();
        manager = withOwnVolume(party("manager", "manager"));
        manager.start();
        user = new User(home, publishedUrl(broker));
        password = Files.writeString(home.resolve("password"), passwordOf("client"));
    }

    @AfterEach
    void removeThem() {
        opened.close();
    }

    @Test
    void aTaskWaitsForAThirdContainerAndGetsThePlanThatThreadsFind() throws Exception {
        join("agent", "pool");
        GenericContainer<?> second = join("agent", "pool");
        CompletableFuture<Run> task = submit();
        awaitInTasks("needs 3 agents, 2 are free");

        join("agent", "pool");

        assertThat(User.plan(task.get())).isEqualTo(User.planInThreads(Run.EXAMPLE));
        assertThat(second.execInContainer("id", "-u").getStdout()).isEqualTo("10001\n");
        assertThat(second.getLogs())
                .contains("Connected")
                .doesNotContain(passwordOf("pool").strip());
    }

    @Test
    void aTaskOutlivesTheKillingOfAContainer() throws Exception {
        join("agent", "pool");
        join("agent", "pool");
        GenericContainer<?> victim = join("agent", "pool");
        // Frozen first, so that the task cannot end before the kill.
        signal(victim, "STOP");
        CompletableFuture<Run> task = submit();
        awaitInTasks("transport-example");

        signal(victim, "KILL");
        join("agent", "pool");

        assertThat(User.plan(task.get()).get("steps"))
                .isEqualTo(User.planInThreads(Run.EXAMPLE).get("steps"));
    }

    @Test
    void tasksOutliveTheKillingOfThePrimaryBrokerAndOfTheActiveManager() throws Exception {
        GenericContainer<?> backup = withVolumeOf(broker, broker("backup"));
        backup.start();
        GenericContainer<?> standby = withVolumeOf(manager, party("manager --standby", "manager"));
        standby.start();
        join("agent", "pool");
        user = new User(user.home(), publishedUrl(broker) + "," + publishedUrl(backup));
        // Two more agents run here, and hold each task in its middle.
        Gate gate = new Gate();
        BrokerLogins pool =
                BrokerLogins.withPassword(user.url(), null, passwordOf("pool").strip());
        for (String name : List.of("one", "two")) {
            opened.keep(new StandaloneAgent(pool.forPoolAgent(), name, Optional.empty(), gate));
        }
        JsonNode expected = User.planInThreads(Run.EXAMPLE);

        for (GenericContainer<?> victim : List.of(broker, manager)) {
            gate.shut();
            CompletableFuture<Run> task = submit();
            gate.awaitArrival();
            signal(victim, "KILL");
            gate.open();

            assertThat(User.plan(task.get())).isEqualTo(expected);
        }
        assertThat(standby.getLogs()).contains("Connected to tcp://backup_broker", "SOLVED");
    }

    /** Returns once the image's own health check passes. */
    private GenericContainer<?> join(String command, String login) throws Exception {
        GenericContainer<?> container = party(command, login);
        container.start();
        return container;
    }

    private GenericContainer<?> party(String command, String login) throws Exception {
        return container(command)
                .withEnv("BATON_BROKER", BROKERS)
                .withEnv("BATON_PASSWORD", passwordOf(login).strip())
                .withEnv("BATON_SPARE_WAIT", "120");
    }

    private GenericContainer<?> broker(String role) {
        return container("broker --" + role)
                .withNetworkAliases(role + "_broker")
                .withExposedPorts(PORT)
                .withCreateContainerCmdModifier(create -> create.getHostConfig()
                        .withPortBindings(new PortBinding(Ports.Binding.bindIp("127.0.0.1"), ExposedPort.tcp(PORT))));
    }

    private static String publishedUrl(GenericContainer<?> broker) {
        return "tcp://127.0.0.1:" + broker.getMappedPort(PORT);
    }

    /** Puts the data folder on a volume, which another container can share. */
    private static GenericContainer<?> withOwnVolume(GenericContainer<?> container) {
        return container.withCreateContainerCmdModifier(create -> create.withVolumes(new Volume("/var/lib/baton")));
    }

    /** Testcontainers' own way gives the owner's name with a slash, which Podman does not find. */
    private static GenericContainer<?> withVolumeOf(GenericContainer<?> owner, GenericContainer<?> container) {
        return container.withCreateContainerCmdModifier(
                create -> create.getHostConfig().withVolumesFrom(new VolumesFrom(owner.getContainerId())));
    }

    private GenericContainer<?> container(String command) {
        GenericContainer<?> container = opened.keep(new GenericContainer<>(image));
        return container
                .withNetwork(network)
                .withCommand(command)
                .withEnv("BATON_JAVA_OPTS", "-XX:TieredStopAtLevel=1")
                .waitingFor(Wait.forSuccessfulCommand("healthy").withStartupTimeout(Duration.ofMinutes(2)));
    }

    private String passwordOf(String login) throws Exception {
        return broker.execInContainer("cat", "/var/lib/baton/logins/" + login + "/password")
                .getStdout();
    }

    private CompletableFuture<Run> submit() {
        return user.start("solve", Run.EXAMPLE, "--format", "json", "--password-file", password);
    }

    private void awaitInTasks(String text) {
        Await.until(
                "the list of tasks shows " + text,
                () -> user.baton("tasks", "--password-file", password).out().contains(text));
    }

    private static void signal(GenericContainer<?> container, String name) {
        container
                .getDockerClient()
                .killContainerCmd(container.getContainerId())
                .withSignal(name)
                .exec();
    }
}
