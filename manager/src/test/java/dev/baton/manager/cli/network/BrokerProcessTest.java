package dev.baton.manager.cli.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.baton.broker.BrokerRole;
import dev.baton.broker.BrokerSettings;
import dev.baton.broker.StandaloneBroker;
import dev.baton.manager.cli.Await;
import dev.baton.manager.cli.BatonProcess;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What docs/security.md says of {@code baton broker} as a process. */
class BrokerProcessTest {
    private static final String WARNING = "Listening beyond loopback without TLS";

    @TempDir
    Path home;

    @Test
    void onLoopbackItWarnsOfNothingAndCtrlCStopsItCleanly() throws Exception {
        assumeFalse(childrenIgnoreCtrlC(), "the tests run as a background job");
        try (BatonProcess broker = BatonProcess.start(home, "broker", "--port", 0, "--home", home)) {
            broker.awaitUrl("Broker listening on");

            broker.signal("INT");

            assertThat(broker.process().waitFor()).isZero();
            assertThat(broker.text()).doesNotContain(WARNING);
            assertThat(home.resolve("broker/scratch")).doesNotExist();
        }
    }

    /** A backup opens no port while its primary runs, so nothing listens beyond loopback here. */
    @Test
    void beyondLoopbackWithoutTlsItWarns() throws IOException {
        try (StandaloneBroker primary =
                StandaloneBroker.standBy(BrokerSettings.loopback(home, 0), BrokerRole.PRIMARY)) {
            primary.awaitListening();
            try (BatonProcess backup =
                    BatonProcess.start(home, "broker", "--backup", "--bind", "0.0.0.0", "--port", 0, "--home", home)) {
                Await.until(
                        "it stands by",
                        () -> backup.text().contains("Broker standing by")
                                || !backup.process().isAlive());

                assertThat(backup.text()).contains(WARNING).doesNotContain("Broker listening on");
            }
        }
    }

    /** A script's background job ignores the signal, and so does all that it starts. */
    private static boolean childrenIgnoreCtrlC() throws IOException, InterruptedException {
        return new ProcessBuilder("sh", "-c", "kill -INT $$").start().waitFor() == 0;
    }
}
