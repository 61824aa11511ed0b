package dev.baton.manager.network.security;

import dev.baton.agent.transport.BrokerAccess;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** The rights hold with none of Baton's code in the broker. */
class StockRightsTest extends ReceiversContract {
    private static StockArtemis broker;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        broker = new StockArtemis(folder, List.of("pool-ann", "pool-bob", "pool-cyd", "pool-eve"), false);
    }

    @AfterAll
    static void stop() {
        broker.close();
    }

    @Override
    BrokerAccess manager() {
        return broker.as("baton-manager");
    }

    @Override
    BrokerAccess client() {
        return broker.as("baton-client");
    }

    @Override
    BrokerAccess agent(String name) {
        return broker.as("pool-" + name);
    }

    @Override
    void sendForbidden(ThrowingCallable send) throws Throwable {
        send.call();
    }
}
