package dev.baton.manager.network.dispatch;

import dev.baton.agent.transport.BrokerClient;
import dev.baton.broker.CountsQuery;
import dev.baton.broker.Traffic;
import jakarta.jms.JMSException;
import java.util.Optional;

/** The counts of an interceptor in another process. */
public final class RemoteTrafficCounter implements TrafficCounter {
    private final BrokerClient broker;

    public RemoteTrafficCounter(BrokerClient broker) {
        this.broker = broker;
    }

    @Override
    public Optional<Traffic> traffic(String task) throws JMSException {
        return CountsQuery.answerIn(broker.echo(question -> CountsQuery.askFor(task, question)));
    }

    @Override
    public void forget(String task) throws JMSException {
        broker.echo(question -> CountsQuery.askToForget(task, question));
    }
}
