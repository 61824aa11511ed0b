package dev.baton.manager.network.local;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.activemq.artemis.api.core.ActiveMQBuffer;
import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.core.server.RoutingContext;
import org.apache.activemq.artemis.core.server.plugin.ActiveMQServerMessagePlugin;

/** A broker plugin that keeps all of every message. Give it to {@link LocalNetwork#start(List)}. */
public final class Wiretap implements ActiveMQServerMessagePlugin {
    @SuppressWarnings("ArrayRecordComponent")
    public record Captured(String address, Map<String, String> properties, byte[] body) {}

    private final List<Captured> captured = new CopyOnWriteArrayList<>();

    @Override
    public void beforeMessageRoute(Message message, RoutingContext context, boolean direct, boolean rejectDuplicates) {
        Map<String, String> properties = new TreeMap<>();
        message.getPropertyNames()
                .forEach(name -> properties.put(name.toString(), String.valueOf(message.getObjectProperty(name))));
        ActiveMQBuffer buffer = message.toCore().getReadOnlyBodyBuffer();
        byte[] body = new byte[buffer.readableBytes()];
        buffer.readBytes(body);
        captured.add(new Captured(message.getAddress(), properties, body));
    }

    /** What agents sent to one another. */
    public List<Captured> betweenAgents() {
        return sentTo("baton.task.");
    }

    public List<Captured> sentTo(String addressPrefix) {
        return captured.stream()
                .filter(message -> message.address().startsWith(addressPrefix))
                .toList();
    }
}
