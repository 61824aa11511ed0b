package dev.baton.manager.network.dispatch;

import dev.baton.agent.transport.Addresses;
import dev.baton.agent.transport.BrokerClient;
import dev.baton.agent.transport.ControlPlane;
import dev.baton.agent.transport.Failures;
import dev.baton.agent.transport.Refusals;
import dev.baton.agent.transport.Seating;
import dev.baton.broker.Traffic;
import dev.baton.manager.network.TaskProgress;
import dev.baton.manager.network.TaskResult;
import dev.baton.manager.plan.Ending;
import dev.baton.manager.trace.Recorder;
import dev.baton.manager.trace.TraceFile;
import dev.baton.schema.Abort;
import dev.baton.schema.Assignment;
import dev.baton.schema.Cancel;
import dev.baton.schema.Farewell;
import dev.baton.schema.Heartbeat;
import dev.baton.schema.News;
import dev.baton.schema.Progress;
import dev.baton.schema.Report;
import dev.baton.schema.TimeSpent;
import jakarta.jms.JMSException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.avro.specific.SpecificRecord;
import org.apache.camel.RuntimeCamelException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The manager's side of the control plane, for the life of one connection: it hands the roles of an attempt to their
 * hosts, and sees the attempt to its end.
 */
public final class Dispatcher implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);

    private record Attempt(String task, int number) {}

    private record Running(List<String> hosts, TaskMonitor monitor, Optional<Recorder> recorder) {}

    private final BrokerClient broker;
    private final TrafficCounter counts;
    private final HostListener pool;
    private final Map<Attempt, Running> attempts = new ConcurrentHashMap<>();
    private final ControlPlane control;

    /** Prepares the dispatcher. The broker need not run before {@link #listen()}. */
    public Dispatcher(BrokerClient broker, TrafficCounter counts, HostListener pool) throws Exception {
        this.broker = broker;
        this.counts = counts;
        this.pool = pool;
        control = ControlPlane.handling(
                broker, ControlPlane.Party.DISPATCHER, Addresses.MANAGER, News.class, this::handle);
    }

    /** Starts to take messages. */
    public void listen() throws Exception {
        control.listen();
    }

    /**
     * Runs one attempt. By the time that it returns the agents have stopped, unless one is gone or ignored the order to.
     *
     * @param hosts the host of each role, in roster order
     * @param trace where to record it; the file is complete when this returns
     * @param interruption is asked often whether something outside the task ends it
     */
    public TaskResult run(
            List<Assignment> assignments,
            List<String> hosts,
            Optional<TraceFile> trace,
            Supplier<Optional<Ending>> interruption,
            Consumer<TaskProgress> listener)
            throws JMSException {
        Assignment first = assignments.get(0);
        Attempt attempt = new Attempt(first.getTask(), first.getAttempt());
        TaskState state = new TaskState(first.getRoster());
        AttemptClock clock = new AttemptClock(state);
        if (attempt.number() > 0) {
            counts.forget(attempt.task());
        }
        broker.openAttempt(first, hosts, trace.isPresent());
        Seating seating = new Seating(hosts);
        Optional<AttemptRecording> recording = trace.isPresent()
                ? Optional.of(AttemptRecording.start(broker, assignments, seating, trace.get()))
                : Optional.empty();
        Running running = new Running(hosts, new TaskMonitor(state), recording.map(AttemptRecording::recorder));
        attempts.put(attempt, running);
        try {
            Ending ending;
            TimeSpent spent;
            try {
                assignments.forEach(role -> assign(role, seating, state));
                ending = running.monitor().awaitEnding(interruption, () -> {
                    running.recorder().ifPresent(Recorder::flush);
                    listener.accept(
                            new TaskProgress(state.round(), state.bestEstimate(), messages(attempt), clock.read()));
                });
                spent = clock.read();
            } finally {
                stopAgents(attempt, running, state);
            }
            // Only now do the counts stand still.
            return new TaskResult(ending, state.round(), counts.traffic(attempt.task())).after(spent);
        } finally {
            attempts.remove(attempt);
            recording.ifPresent(open -> open.finish(state.ending().orElseGet(() -> Ending.brokerFailed(""))));
            if (state.allStopped()) {
                counts.forget(attempt.task());
                broker.closeAttempt(attempt.task(), attempt.number(), hosts.size());
            }
        }
    }

    /** While the broker is silent, no agent can be heard. */
    public boolean hearsAgents() {
        return broker.isAnswering();
    }

    @Override
    public void close() {
        control.close();
    }

    private void stopAgents(Attempt attempt, Running running, TaskState state) {
        if (!state.allStopped() && !broker.lost().isDone()) {
            running.recorder().ifPresent(recorder -> recorder.toAll(new Cancel(attempt.task(), attempt.number())));
            running.hosts().stream().distinct().forEach(host -> cancel(host, attempt));
            running.monitor().awaitAgentsStopped();
        }
    }

    private void assign(Assignment role, Seating seating, TaskState state) {
        try {
            control.assign(role, seating);
        } catch (RuntimeCamelException e) {
            if (Failures.isOutOfMemory(e)) {
                throw e;
            }
            SpecificRecord answer = Refusals.answerFor(role, "the files", e);
            if (answer instanceof Report report) {
                state.handle(report);
            } else {
                state.handle((Abort) answer);
            }
        }
    }

    private long messages(Attempt attempt) {
        try {
            return counts.traffic(attempt.task()).orElse(Traffic.NONE).total().messages();
        } catch (JMSException e) {
            LOG.debug("No counts for the progress of task {}", attempt.task(), e);
            return 0;
        }
    }

    private void cancel(String host, Attempt attempt) {
        try {
            control.send(Addresses.host(host), new Cancel(attempt.task(), attempt.number()));
        } catch (RuntimeCamelException e) {
            LOG.debug("{} is gone, or will be told again when it sends progress", host, e);
        }
    }

    private void handle(News news) {
        String host = news.getHost();
        Object body = news.getBody();
        if (body instanceof Heartbeat heartbeat) {
            pool.heard(host, heartbeat);
        } else if (body instanceof Farewell) {
            pool.left(host);
        } else if (body instanceof Report report) {
            Attempt attempt = new Attempt(report.getTask(), report.getAttempt());
            post(host, attempt, report.getAgent(), report, state -> state.handle(report));
        } else if (body instanceof Abort abort) {
            Attempt attempt = new Attempt(abort.getTask(), abort.getAttempt());
            post(host, attempt, abort.getAgent(), abort, state -> state.handle(abort));
        } else if (body instanceof Progress progress) {
            Attempt attempt = new Attempt(progress.getTask(), progress.getAttempt());
            if (!post(host, attempt, progress.getAgent(), progress, state -> state.handle(progress))) {
                // The host missed the end: it was frozen, or this manager was restarted.
                cancel(host, attempt);
            }
        }
    }

    /** Returns false, having dropped the news, unless the attempt is running and the role is this host's. */
    private boolean post(String host, Attempt attempt, int role, SpecificRecord body, Consumer<TaskState> news) {
        Running running = attempts.get(attempt);
        if (running == null
                || role < 0
                || role >= running.hosts().size()
                || !running.hosts().get(role).equals(host)) {
            return false;
        }
        if (!(body instanceof Progress)) {
            running.recorder().ifPresent(recorder -> recorder.fromAgent(role, body));
        }
        running.monitor().post(news);
        return true;
    }
}
