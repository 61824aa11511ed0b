package dev.baton.manager.network;

import dev.baton.agent.communication.BrokerClient;
import dev.baton.agent.communication.Failures;
import dev.baton.agent.communication.TaskTap;
import dev.baton.manager.trace.Recorder;
import dev.baton.manager.trace.TraceFile;
import dev.baton.schema.Assignment;
import jakarta.jms.JMSException;
import java.util.List;

/** The recording of one attempt: a tap on the broker, and the recorder that it feeds. */
record Recording(Recorder recorder, TaskTap tap) {
    static Recording start(BrokerClient broker, List<Assignment> roles, TraceFile file) throws JMSException {
        Recorder recorder = new Recorder(file, roles);
        try {
            return new Recording(recorder, new TaskTap(broker, roles.get(0), recorder::betweenAgents));
        } catch (JMSException | RuntimeException e) {
            recorder.abandon(Failures.describe(e));
            throw e;
        }
    }

    /** To be called once the agents have stopped, and before the attempt's queues go. */
    void finish(Ending ending) {
        boolean interrupted = Thread.interrupted();
        try (tap) {
            tap.drain();
            recorder.end(Records.outcome(ending));
        } catch (JMSException | RuntimeException e) {
            recorder.abandon(Failures.describe(e));
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
