package dev.baton.manager.console.negotiation;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;

/** Keeps records out of the heap, in a temporary file from which any one can be read back. For one thread at a time. */
final class RecordFile implements AutoCloseable {
    record Slot(Schema schema, long offset, int length) {}

    private static final int BUFFER_BYTES = 1 << 16;

    private final FileChannel file;
    private final OutputStream end;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Encoder encoder = EncoderFactory.get().binaryEncoder(bytes, null);
    /** Avro's shared one would keep a reader for each trace's schema for ever. */
    private final GenericData model = new GenericData();

    private long size;

    RecordFile() {
        try {
            file = FileChannel.open(
                    Files.createTempFile("baton-replay", ""),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        end = new BufferedOutputStream(Channels.newOutputStream(file), BUFFER_BYTES);
    }

    long size() {
        return size;
    }

    Slot put(GenericRecord record) {
        try {
            bytes.reset();
            new GenericDatumWriter<>(record.getSchema()).write(record, encoder);
            encoder.flush();
            bytes.writeTo(end);
            size += bytes.size();
            return new Slot(record.getSchema(), size - bytes.size(), bytes.size());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    GenericRecord get(Slot slot) {
        try {
            end.flush();
            byte[] encoded =
                    Channels.newInputStream(file.position(slot.offset())).readNBytes(slot.length());
            file.position(size);
            return new GenericDatumReader<GenericRecord>(slot.schema(), slot.schema(), model)
                    .read(null, DecoderFactory.get().binaryDecoder(encoded, null));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
