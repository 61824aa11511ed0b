package dev.baton.manager.network.pool;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.transport.Addresses;
import dev.baton.agent.transport.BrokerClient;
import dev.baton.agent.transport.ControlPlane;
import dev.baton.agent.transport.Failures;
import dev.baton.manager.network.HeapBudget;
import dev.baton.manager.network.NetworkException;
import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.network.store.DamagedTaskException;
import dev.baton.manager.network.store.StoreException;
import dev.baton.schema.Answer;
import dev.baton.schema.Denial;
import dev.baton.schema.Inquiry;
import dev.baton.schema.Query;
import dev.baton.schema.Removal;
import dev.baton.schema.Room;
import dev.baton.schema.RoomInquiry;
import dev.baton.schema.Submission;
import dev.baton.schema.TaskDetails;
import dev.baton.schema.TaskRecord;
import dev.baton.schema.TraceInquiry;
import dev.baton.schema.TracePiece;
import dev.baton.schema.Withdrawal;
import java.nio.ByteBuffer;
import java.util.function.LongPredicate;
import org.apache.avro.specific.SpecificRecord;
import org.apache.camel.RuntimeCamelException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers clients' queries, for the life of one connection. */
final class RequestHandler implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(RequestHandler.class);

    private final Scheduler scheduler;
    private final StoreReader reader;
    private final StoreWriter writer;
    private final LongPredicate hasRoomFor;
    private final ControlPlane control;

    RequestHandler(
            BrokerClient broker, Scheduler scheduler, StoreReader reader, StoreWriter writer, LongPredicate hasRoomFor)
            throws Exception {
        this.scheduler = scheduler;
        this.reader = reader;
        this.writer = writer;
        this.hasRoomFor = hasRoomFor;
        control = ControlPlane.handling(
                broker, ControlPlane.Party.REQUEST_HANDLER, Addresses.REQUESTS, Query.class, this::handle);
    }

    /** Starts to take queries. */
    void listen() throws Exception {
        control.listen();
    }

    @Override
    public void close() {
        control.close();
    }

    private void handle(Query query) {
        reply(query, answer(query.getBody()));
    }

    /** An answer that is too large for the broker is made smaller, or else gives way to the reason. */
    private void reply(Query query, SpecificRecord answer) {
        try {
            control.send(Addresses.client(query.getClient()), new Answer(query.getNumber(), answer));
        } catch (RuntimeCamelException e) {
            if (!Failures.isUnacceptable(e) || answer instanceof Denial) {
                LOG.debug("A client has gone without its answer", e);
            } else if (answer instanceof TracePiece piece && piece.getContent().remaining() > 1) {
                ByteBuffer content = piece.getContent();
                reply(query, new TracePiece(content.slice(content.position(), content.remaining() / 2), true));
            } else {
                LOG.warn("The broker refused an answer to a client: {}", Failures.describe(e));
                reply(query, new Denial("the broker refused the manager's answer: " + Failures.describe(e), true));
            }
        }
    }

    private SpecificRecord answer(Object query) {
        try {
            if (query instanceof Submission submission) {
                return submit(submission);
            } else if (query instanceof Inquiry inquiry) {
                return details(inquiry.getTask(), inquiry.getWithSubmission());
            } else if (query instanceof Withdrawal withdrawal) {
                writer.cancel(withdrawal.getTask());
                return details(withdrawal.getTask(), false);
            } else if (query instanceof RoomInquiry inquiry) {
                return room(inquiry.getHeapBytes());
            } else if (query instanceof Removal removal) {
                return remove(removal.getTask());
            } else if (query instanceof TraceInquiry inquiry) {
                return TaskRecords.isId(inquiry.getTask())
                        ? reader.store().piece(inquiry.getTask(), inquiry.getAttempt(), inquiry.getOffset())
                        : details(inquiry.getTask(), false);
            }
            return scheduler.overview();
        } catch (NetworkException | StoreException | DamagedTaskException e) {
            return new Denial(e.getMessage(), false);
        } catch (InputException e) {
            return new Denial(e.errors().get(0).replaceFirst("^error: ", ""), true);
        }
    }

    private SpecificRecord submit(Submission submission) {
        if (!TaskRecords.isWellFormed(submission)) {
            return new Denial("the manager cannot make sense of this submission", true);
        } else if (!hasRoomFor.test(HeapBudget.forParsing(submission))) {
            return new Denial(HeapBudget.describeTooLarge(), false);
        }
        writer.submit(submission);
        return details(submission.getTask(), false);
    }

    private SpecificRecord room(long heapBytes) {
        if (!hasRoomFor.test(heapBytes)) {
            return new Denial(HeapBudget.describeTooLarge(), false);
        }
        return writer.trouble()
                .<SpecificRecord>map(trouble -> new Denial("the task is not accepted, as " + trouble, false))
                .orElseGet(Room::new);
    }

    private SpecificRecord remove(String task) {
        SpecificRecord last = details(task, true);
        return last instanceof Denial || writer.removeDamaged(task)
                ? last
                : new Denial(TaskRecords.describeSound(task), true);
    }

    private SpecificRecord details(String task, boolean withSubmission) {
        TaskRecord record = reader.record(task).orElse(null);
        if (record == null) {
            return new Denial("there is no task `" + task + "`; `baton tasks` lists them", true);
        }
        try {
            return new TaskDetails(record, withSubmission ? reader.submission(task) : null);
        } catch (DamagedTaskException e) {
            return new TaskDetails(TaskRecords.open(TaskRecords.damaged(record.getStatus(), e.damage())), null);
        }
    }
}
