package dev.baton.manager.network.dispatch;

import dev.baton.agent.transport.BrokerClient;
import dev.baton.agent.transport.Failures;
import dev.baton.agent.transport.Seating;
import dev.baton.agent.transport.TaskTap;
import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.trace.Recorder;
import dev.baton.manager.trace.TraceFile;
import dev.baton.schema.Assignment;
import jakarta.jms.JMSException;
import java.util.List;

/** The recording of one attempt: a tap on the broker, and the recorder that it feeds. */
record AttemptRecording(Recorder recorder, TaskTap tap) {
    static AttemptRecording start(BrokerClient broker, List<Assignment> roles, Seating seating, TraceFile file)
            throws JMSException {
        Recorder recorder = new Recorder(file, roles);
        try {
            return new AttemptRecording(recorder, new TaskTap(broker, roles.get(0), seating, recorder::betweenAgents));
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
            recorder.end(TaskRecords.outcome(ending));
        } catch (JMSException | RuntimeException e) {
            recorder.abandon(Failures.describe(e));
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
