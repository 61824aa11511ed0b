package dev.baton.manager.cli.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.cli.Await;
import dev.baton.manager.cli.BatonProcess;
import dev.baton.manager.cli.Run;
import dev.baton.manager.cli.User;
import dev.baton.manager.cli.common.ExitStatus;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OperationsTest {
    private static final String ENDPOINT = "metrics are at";

    private final HttpClient http = HttpClient.newHttpClient();

    @TempDir
    Path home;

    @Test
    void metricsShowWhatTheNetworkHasDone() throws IOException {
        try (BatonProcess up = BatonProcess.start(home, "up", "--broker-port", 0, "--port", 0, "--home", home)) {
            Run run = new User(home, up.awaitUrl("is up at")).baton("solve", Run.EXAMPLE, "--format", "json");
            String url = up.awaitUrl(ENDPOINT);

            assertThat(url).startsWith("http://127.0.0.1:");
            assertThat(get(url + "/health").body())
                    .isEqualTo("{\"status\":\"up\",\"broker\":\"up\",\"manager\":\"up\",\"store\":\"up\"}\n");
            assertThat(up.awaitUrl("console is at"))
                    .isEqualTo(url + "/?token="
                            + Files.readString(home.resolve("console/token")).strip());
            assertThat(get(url + "/api/agents").statusCode()).isEqualTo(401);
            assertThat(get(url + "/other").statusCode()).isEqualTo(404);
            Await.until(
                    "all are idle", () -> get(url + "/metrics").body().contains("baton_agents{state=\"idle\"} 3.0"));
            assertThat(get(url + "/metrics").body())
                    .contains("baton_tasks{stage=\"solved\"} 1.0", "jvm_memory_used_bytes")
                    .contains("baton_planning_messages_total " + run.json().at("/metrics/messages") + ".0")
                    .doesNotContain("Coast", "transport");
        }
    }

    @Test
    void anAgentIsHealthyWhileItHasABrokerWhichStopsCleanlyOnSigterm() throws IOException, InterruptedException {
        try (BatonProcess broker = BatonProcess.start(home, "broker", "--port", 0, "--http-port", 0, "--home", home)) {
            String url = broker.awaitUrl("Broker listening on");
            try (BatonProcess agent = BatonProcess.start(home, "agent", "--broker", url, "--port", 0, "--home", home)) {
                String health = agent.awaitUrl(ENDPOINT) + "/health";
                Await.until("the agent is healthy", () -> get(health).statusCode() == 200);
                assertThat(get(broker.awaitUrl(ENDPOINT) + "/health").statusCode())
                        .isEqualTo(200);

                assertThat(broker.terminate()).isZero();

                Await.until("the agent is unhealthy", () -> get(health).statusCode() == 503);
                assertThat(broker.text()).doesNotContain("Exception", "error");
                assertThat(home.resolve("broker/scratch")).doesNotExist();
            }
        }
    }

    @Test
    void anUploadOverTheLimitIsRefusedWithAdvice() throws IOException {
        try (BatonProcess broker =
                BatonProcess.start(home, "broker", "--port", 0, "--max-message-size", "2k", "--home", home)) {
            Run run = new User(home, broker.awaitUrl("Broker listening on")).baton("solve", Run.EXAMPLE);

            assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
            assertThat(run.err()).contains("over the broker's limit of 2048; --max-message-size raises it");
        }
    }

    @Test
    void aTakenPortIsAClearFailure() throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Run run = Run.baton("broker", "--port", 0, "--http-port", taken.getLocalPort(), "--home", home);

            assertThat(run.status()).isEqualTo(ExitStatus.NETWORK_FAILURE);
            assertThat(run.err()).contains("cannot listen on 127.0.0.1:" + taken.getLocalPort());
        }
    }

    @Test
    void anAddressWithAPasswordInItIsRefusedAndNotRepeated() {
        Run run = Run.baton("agents", "--broker", "tcp://me:hunter2@127.0.0.1:1", "--home", home);

        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run.err()).contains("tcp://HOST:PORT").doesNotContain("hunter2");
    }

    private HttpResponse<String> get(String url) {
        return http.sendAsync(HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }
}
