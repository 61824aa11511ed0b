package dev.baton.manager.trace;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.schema.Envelope;
import dev.baton.schema.TraceEnd;
import dev.baton.schema.TraceEntry;
import dev.baton.schema.TraceStart;
import dev.baton.schema.TracedMessage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DatumReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads a trace in order, holding one block at a time. The file may still be growing. Whatever is wrong with it is an
 * {@link InputException}. For one thread at a time.
 */
public final class TraceReader implements AutoCloseable {
    private final Path path;
    private final Blocks blocks;
    private final DatumReader<GenericRecord> entries;
    private final Datum start;
    private final TraceHeader header;
    private @Nullable BinaryDecoder block;
    private @Nullable Datum end;
    private @Nullable String outcome;
    private long count;

    private TraceReader(Path path, Blocks blocks) throws IOException {
        this.path = path;
        this.blocks = blocks;
        SchemaBounds.check(blocks.schema());
        // Avro's shared data model would keep a reader for each trace's schema for ever.
        entries = new GenericDatumReader<>(blocks.schema(), blocks.schema(), new GenericData());
        start = entry().filter(first -> first.is(TraceStart.class))
                .orElseThrow(() -> new IOException("it ends before its first block does"));
        header = TraceHeader.of(start);
    }

    public static TraceReader open(Path path) {
        if (!Files.isRegularFile(path)) {
            throw new InputException(path + ": error: "
                    + (Files.exists(path) ? "this is not a file; give a trace" : "there is no such file"));
        }
        Blocks blocks;
        try {
            blocks = new Blocks(path);
        } catch (IOException e) {
            throw new InputException(path + ": error: cannot read this file: " + TraceFile.reason(e));
        }
        try {
            return new TraceReader(path, blocks);
        } catch (IOException | RuntimeException | StackOverflowError e) {
            close(blocks);
            throw damaged(path, 0, e);
        }
    }

    /** Whether the file is a trace that has its end. Only its first and last blocks are looked at. */
    public static boolean isWhole(Path path) {
        try (TraceReader trace = open(path)) {
            trace.blocks.skipToLast();
            trace.forEach(message -> {});
            return trace.ending().isPresent();
        } catch (IOException | InputException e) {
            return false;
        }
    }

    public TraceHeader header() {
        return header;
    }

    /** Empty at the end of the file. While {@link #ending} is empty too, a later call may find that more was written. */
    public Optional<TraceMessage> next() {
        return nextTraced().map(this::message);
    }

    /** Hands over all the messages that are left. */
    public void forEach(Consumer<TraceMessage> action) {
        forEachWhile(message -> {
            action.accept(message);
            return true;
        });
    }

    /**
     * Hands over messages while the action wants more, and returns whether it had them all. A message that is not laid
     * out as the action expects of this format counts as damage.
     */
    public boolean forEachWhile(Predicate<TraceMessage> action) {
        try {
            for (Optional<TraceMessage> message = next(); message.isPresent(); message = next()) {
                if (!action.test(message.get())) {
                    return false;
                }
            }
            return true;
        } catch (Datum.Mismatch e) {
            throw damaged(path, count - 1, e);
        }
    }

    public Path path() {
        return path;
    }

    /** Every {@linkplain TraceMessage#type type of message} that the recording release had. */
    public List<String> types() {
        return branches(schema(), "entry")
                .filter(entry -> entry.getName().equals(TracedMessage.class.getSimpleName()))
                .flatMap(traced -> branches(traced, "body"))
                .flatMap(body -> body.getName().equals(Envelope.class.getSimpleName())
                        ? branches(body, "body")
                        : Stream.of(body))
                .map(Schema::getName)
                .sorted()
                .toList();
    }

    /** How the attempt ended. Empty until the last message is read, and for good in a trace that was cut short. */
    public Optional<String> ending() {
        return Optional.ofNullable(outcome);
    }

    /** How many messages have been read. */
    public long count() {
        return count;
    }

    /** Whether the recording release laid its messages out as this one does. */
    public boolean hasCurrentLayout() {
        return SchemaNormalization.parsingFingerprint64(schema())
                == SchemaNormalization.parsingFingerprint64(TraceEntry.getClassSchema());
    }

    /** The layout of the entries, and of the messages in them, in the release that recorded the trace. */
    Schema schema() {
        return blocks.schema();
    }

    @Override
    public void close() {
        close(blocks);
    }

    Datum start() {
        return start;
    }

    Optional<Datum> end() {
        return Optional.ofNullable(end);
    }

    Optional<Datum> nextTraced() {
        try {
            Optional<Datum> entry = entry();
            if (entry.isPresent() && end == null && entry.get().is(TraceEnd.class)) {
                end = entry.get();
                outcome = end.text("outcome");
                entry = entry();
            }
            if (end != null && (entry.isPresent() || blocks.hasMoreBytes())) {
                throw new IOException("something follows its end");
            }
            if (entry.isPresent() && !entry.get().is(TracedMessage.class)) {
                throw new IOException("it has a " + entry.get().type() + " among its messages");
            }
            return entry;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            throw damaged(path, count, e);
        }
    }

    TraceMessage message(Datum traced) {
        try {
            TraceMessage message = TraceMessage.of(count + 1, traced, header);
            count++;
            return message;
        } catch (Datum.Mismatch e) {
            throw damaged(path, count, e);
        }
    }

    /** The next entry that is no seal. */
    private Optional<Datum> entry() throws IOException {
        while (true) {
            if (block == null || block.isEnd()) {
                block = blocks.next().orElse(null);
            }
            if (block == null) {
                return Optional.empty();
            }
            if (entries.read(null, block).get(0) instanceof GenericRecord entry) {
                return Optional.of(new Datum(entry));
            }
        }
    }

    private static Stream<Schema> branches(Schema record, String union) {
        Schema.Field field = record.getField(union);
        return field != null && field.schema().isUnion() ? field.schema().getTypes().stream() : Stream.empty();
    }

    private static InputException damaged(Path path, long after, Throwable cause) {
        String place = after == 0 ? "" : " after message " + after;
        boolean explained = cause.getClass() == IOException.class || cause instanceof Datum.Mismatch;
        return new InputException(path + ": error: this trace is damaged" + place + ": "
                + (explained ? cause.getMessage() : "its entries do not fit its schema"));
    }

    private static void close(Blocks blocks) {
        try {
            blocks.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
