package dev.baton.manager.network.dispatch;

import dev.baton.broker.Traffic;
import jakarta.jms.JMSException;
import java.util.Optional;

/** The interceptor's counts, in this JVM or in another process. */
public interface TrafficCounter {
    /** Empty where the broker has no interceptor. */
    Optional<Traffic> traffic(String task) throws JMSException;

    void forget(String task) throws JMSException;
}
