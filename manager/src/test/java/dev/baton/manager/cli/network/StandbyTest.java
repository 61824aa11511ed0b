package dev.baton.manager.cli.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.transport.CloseStack;
import dev.baton.broker.BrokerSettings;
import dev.baton.broker.StandaloneBroker;
import dev.baton.manager.cli.Await;
import dev.baton.manager.cli.BatonProcess;
import dev.baton.manager.cli.Gate;
import dev.baton.manager.cli.Run;
import dev.baton.manager.cli.User;
import dev.baton.manager.network.agent.StandaloneAgent;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Two managers, each a process, share one data folder. */
@DisabledOnOs(OS.WINDOWS)
@Tag("slow")
@EnabledIfSystemProperty(named = "slow", matches = "true")
class StandbyTest {
    private static final String STANDING_BY = "{\"status\":\"up\",\"manager\":\"standby\"}\n";

    private final HttpClient http = HttpClient.newHttpClient();

    @Test
    void aStandbyWaitsWhileTheManagerIsFrozenAndFinishesItsTaskOnceItIsKilled(@TempDir Path home) throws Exception {
        try (CloseStack opened = new CloseStack()) {
            User user = new User(
                    home,
                    opened.keep(StandaloneBroker.start(BrokerSettings.loopback(home, 0)))
                            .url());
            BatonProcess active = opened.keep(manager(user));
            Gate gate = new Gate();
            gate.shut();
            opened.<AutoCloseable>keep(gate::open);
            for (String name : List.of("one", "two", "three")) {
                opened.keep(new StandaloneAgent(user.access().forPoolAgent(), name, Optional.empty(), gate));
            }
            active.awaitUrl("console is at");
            CompletableFuture<Run> solving = user.start("solve", Run.EXAMPLE, "--format", "json");
            gate.awaitArrival();

            active.signal("STOP");
            BatonProcess standby = opened.keep(manager(user));
            String url = standby.awaitUrl("Standing by at");
            assertThat(user.baton("manager", "--port", 0).err()).contains("another manager is using it", "--standby");
            assertThat(get(url + "/api/tasks").statusCode()).isEqualTo(503);
            assertThat(get(url + "/health").body()).isEqualTo(STANDING_BY);

            active.kill();
            gate.open();

            assertThat(User.plan(solving.join())).isEqualTo(User.planInThreads(Run.EXAMPLE));
            assertThat(standby.awaitUrl("console is at")).startsWith(url + "/");
            Await.until("it is healthy", () -> get(url + "/health").body().contains("\"manager\":\"up\""));
            assertThat(user.baton("tasks", "--format", "json").json().findValuesAsText("attempts"))
                    .containsExactly("2");
            assertThat(standby.terminate()).isZero();
        }
    }

    /** Whichever starts first is the active one. */
    private static BatonProcess manager(User user) throws IOException {
        return BatonProcess.start(
                user.home(), "manager", "--standby", "--port", 0, "--broker", user.url(), "--home", user.home());
    }

    private HttpResponse<String> get(String url) {
        return http.sendAsync(HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }
}
