package dev.baton.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.management.ObjectName;
import org.apache.activemq.artemis.core.config.FileDeploymentManager;
import org.apache.activemq.artemis.core.config.impl.FileConfiguration;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.activemq.artemis.core.server.plugin.ActiveMQServerPlugin;
import org.junit.jupiter.api.Test;

class EmbeddedBrokerTest {
    @Test
    void aStockBrokerAcceptsTheConfigurationFile() {
        FileDeploymentManager files = new FileDeploymentManager("dev/baton/broker/broker.xml");
        FileConfiguration configuration = new FileConfiguration();

        assertThatNoException().isThrownBy(files.addDeployable(configuration)::readConfiguration);

        assertThat(configuration.getBrokerPlugins())
                .hasExactlyElementsOfTypes(
                        CountingInterceptor.class, HeaderGuard.class, QueueNameGuard.class, AddressLimit.class);
    }

    @Test
    void opensNoPortWritesNoFileAndRegistersNoMBean() throws Exception {
        List<Path> filesBefore = workingDirectory();
        List<ActiveMQServer> servers = new CopyOnWriteArrayList<>();
        ActiveMQServerPlugin witness = new ActiveMQServerPlugin() {
            @Override
            public void registered(ActiveMQServer server) {
                servers.add(server);
            }
        };
        try (EmbeddedBroker broker = new EmbeddedBroker(List.of(witness))) {
            broker.start();

            assertThat(servers.get(0).getConfiguration().getAcceptorConfigurations())
                    .singleElement()
                    .matches(acceptor -> acceptor.getFactoryClassName().endsWith("InVMAcceptorFactory"));
            assertThat(ManagementFactory.getPlatformMBeanServer().queryNames(new ObjectName("org.apache.*:*"), null))
                    .isEmpty();
        }
        assertThat(workingDirectory()).isEqualTo(filesBefore);
    }

    @Test
    void brokersInOneJvmAreIndependent() throws Exception {
        try (EmbeddedBroker survivor = new EmbeddedBroker(List.of())) {
            survivor.start();
            try (TestClient client = new TestClient(survivor)) {
                client.subscribe("baton.task.t.all", "baton.task.t.all.1");
                try (EmbeddedBroker other = new EmbeddedBroker(List.of())) {
                    other.start();
                    client.send("baton.task.t.all", "t", "Vote", 0, 10);

                    assertThat(other.interceptor().traffic("t")).isEqualTo(Traffic.NONE);
                }
                client.send("baton.task.t.all", "t", "Vote", 0, 10);
            }
            assertThat(survivor.interceptor().traffic("t").total().messages()).isEqualTo(2);
        }
    }

    private static List<Path> workingDirectory() throws Exception {
        try (Stream<Path> files = Files.list(Path.of("."))) {
            return files.filter(file -> !file.endsWith(".jqwik-database"))
                    .sorted()
                    .toList();
        }
    }
}
