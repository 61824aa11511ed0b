package dev.baton.manager.cli.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.transport.CloseStack;
import dev.baton.manager.cli.Await;
import dev.baton.manager.cli.Run;
import dev.baton.manager.cli.User;
import dev.baton.manager.cli.trace.TraceTest;
import dev.baton.manager.network.agent.StandaloneAgent;
import dev.baton.manager.network.pool.Manager;
import dev.baton.manager.network.security.StockArtemis;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StockArtemisTest {
    private static final List<String> AGENTS = List.of("first", "second", "third");

    @TempDir
    Path folder;

    @Test
    void withTheInterceptorThePlanAndTheCountsAreThoseOfThreads() throws Exception {
        Run run = solveOnStockArtemis(true);

        assertThat(User.plan(run)).isEqualTo(User.planInThreads(Run.EXAMPLE));
        assertThat(run.err()).doesNotContain("missing");
        TraceTest.assertCountsMatch(run, folder.resolve("run.trace"));
    }

    @Test
    void withoutItThePlanIsTheSameAndTheCountsAreSaidToBeMissing() throws Exception {
        Run run = solveOnStockArtemis(false);

        assertThat(User.plan(run).get("steps"))
                .isEqualTo(User.planInThreads(Run.EXAMPLE).get("steps"));
        assertThat(run.json().at("/metrics/messages").isNull()).isTrue();
        assertThat(run.err()).contains("counts of messages are missing");
    }

    private Run solveOnStockArtemis(boolean withInterceptor) throws Exception {
        try (CloseStack opened = new CloseStack()) {
            StockArtemis broker = opened.keep(new StockArtemis(folder, AGENTS, withInterceptor));
            Manager manager = opened.keep(new Manager(folder, broker.as("baton-manager"), Manager.Settings.DEFAULT));
            AGENTS.forEach(agent -> opened.keep(new StandaloneAgent(broker.as(agent), agent, Optional.empty())));
            Await.until("the manager is connected", manager::isConnected);
            Path password = Files.writeString(
                    folder.resolve("password"), broker.as("baton-client").password());

            return new User(folder, broker.url())
                    .baton(
                            "solve",
                            Run.EXAMPLE,
                            "--format",
                            "json",
                            "--password-file",
                            password,
                            "--trace",
                            folder.resolve("run.trace"));
        }
    }
}
