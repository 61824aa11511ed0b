package dev.baton.manager.network.pool;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.transport.BrokerClient;
import dev.baton.broker.EmbeddedBroker;
import dev.baton.broker.Traffic;
import dev.baton.manager.network.Samples;
import dev.baton.manager.network.dispatch.TrafficCounter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class QueueCleanerTest {
    private final List<String> forgotten = new ArrayList<>();
    private final TrafficCounter counts = new TrafficCounter() {
        @Override
        public Optional<Traffic> traffic(String task) {
            return Optional.empty();
        }

        @Override
        public void forget(String task) {
            forgotten.add(task);
        }
    };

    @Test
    void theCountsOfATaskThatEndsWithoutAnotherAttemptAreDroppedOnce() throws Exception {
        QueueCleaner cleaner = new QueueCleaner();
        cleaner.add(new OpenTask(Samples.task("t", "a"), 0, 1).status(), 0);

        try (EmbeddedBroker broker = new EmbeddedBroker(List.of());
                BrokerClient client = new BrokerClient(broker.connector())) {
            broker.start();
            cleaner.clean(client, counts, task -> true);
            assertThat(forgotten).isEmpty();

            cleaner.clean(client, counts, task -> false);
            cleaner.clean(client, counts, task -> false);
        }

        assertThat(forgotten).containsExactly("t");
    }
}
