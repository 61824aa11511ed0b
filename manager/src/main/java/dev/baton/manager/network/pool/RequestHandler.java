package dev.baton.manager.network.pool;

import dev.baton.agent.transport.Addresses;
import dev.baton.agent.transport.BrokerClient;
import dev.baton.agent.transport.ControlPlane;
import dev.baton.schema.Answer;
import dev.baton.schema.Assignment;
import dev.baton.schema.Denial;
import dev.baton.schema.Inquiry;
import dev.baton.schema.Query;
import dev.baton.schema.Submission;
import dev.baton.schema.TaskDetails;
import dev.baton.schema.TraceInquiry;
import dev.baton.schema.Withdrawal;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.camel.RuntimeCamelException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers clients' queries, for the life of one connection. */
final class RequestHandler implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(RequestHandler.class);

    private final Scheduler scheduler;
    private final TaskStore store;
    private final ControlPlane control;

    RequestHandler(BrokerClient broker, Scheduler scheduler, TaskStore store) throws Exception {
        this.scheduler = scheduler;
        this.store = store;
        control = ControlPlane.handling(
                broker, ControlPlane.Party.REQUEST_HANDLER, Addresses.REQUESTS, Query.class, this::handle);
    }

    /** Starts to take queries. The result completes when the connection breaks. */
    CompletableFuture<?> listen() throws Exception {
        control.listen();
        return control.lost();
    }

    @Override
    public void close() {
        control.close();
    }

    private void handle(Query query) {
        Answer answer = new Answer(query.getNumber(), answer(query.getBody()));
        try {
            control.send(Addresses.client(query.getClient()), answer);
        } catch (RuntimeCamelException e) {
            LOG.debug("A client has gone without its answer", e);
        }
    }

    private SpecificRecord answer(Object query) {
        try {
            if (query instanceof Submission submission) {
                return isWellFormed(submission)
                        ? new TaskDetails(scheduler.submit(submission), null)
                        : new Denial("the manager cannot make sense of this submission", true);
            } else if (query instanceof Inquiry inquiry) {
                return details(inquiry.getTask(), inquiry.getWithSubmission());
            } else if (query instanceof Withdrawal withdrawal) {
                scheduler.cancel(withdrawal.getTask());
                return details(withdrawal.getTask(), false);
            } else if (query instanceof TraceInquiry inquiry) {
                return TaskStore.isId(inquiry.getTask())
                        ? store.piece(inquiry.getTask(), inquiry.getAttempt(), inquiry.getOffset())
                        : details(inquiry.getTask(), false);
            }
            return scheduler.overview();
        } catch (UncheckedIOException e) {
            LOG.error("A query failed: {}", e.getMessage());
            return new Denial("the manager " + e.getMessage(), false);
        }
    }

    private SpecificRecord details(String task, boolean withSubmission) {
        return scheduler
                .record(task)
                .<SpecificRecord>map(record -> new TaskDetails(record, withSubmission ? store.submission(task) : null))
                .orElseGet(() -> new Denial("there is no task `" + task + "`; `baton tasks` lists them", true));
    }

    private static boolean isWellFormed(Submission submission) {
        List<Assignment> roles = submission.getAssignments();
        return TaskStore.isId(submission.getTask())
                && !roles.isEmpty()
                && roles.get(0).getRoster().size() == roles.size()
                && IntStream.range(0, roles.size())
                        .allMatch(place -> roles.get(place).getAgent() == place
                                && roles.get(place)
                                        .getRoster()
                                        .equals(roles.get(0).getRoster()));
    }
}
