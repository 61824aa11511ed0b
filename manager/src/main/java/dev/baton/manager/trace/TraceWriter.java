package dev.baton.manager.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.baton.agent.transport.AvroCodec;
import dev.baton.schema.TraceEntry;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.apache.avro.Schema;
import org.apache.avro.file.CodecFactory;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DatumWriter;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificDatumWriter;

/** Writes a trace's entries in sealed, compressed blocks. For one thread at a time. */
public final class TraceWriter implements Closeable {
    private static final int BLOCK_BYTES = 256 * 1024;
    private static final int LARGEST_INTERVAL = 1 << 30;

    /** The seal is the first branch of an entry's union, and so this is all that comes before its checksum. */
    private static final byte SEAL_BRANCH = 0;

    private final byte[] schemaText;
    private final GenericRecord wrapper;
    private final DatumWriter<GenericRecord> entries;
    private final DataFileWriter<GenericRecord> container;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Encoder encoder = EncoderFactory.get().binaryEncoder(bytes, null);
    private CRC32 checksum;
    private int blockBytes;

    /** For the entries of this release. Closing the writer closes the stream. */
    public TraceWriter(OutputStream out) throws IOException {
        this(out, TraceEntry.getClassSchema());
    }

    TraceWriter(OutputStream out, Schema schema) throws IOException {
        schemaText = schema.toString().getBytes(UTF_8);
        checksum = TraceFormat.checksum(schemaText);
        wrapper = new GenericData.Record(schema);
        entries = new SpecificDatumWriter<>(schema, AvroCodec.model());
        container = new DataFileWriter<>(entries)
                .setCodec(CodecFactory.deflateCodec(Deflater.BEST_SPEED))
                .setMeta(TraceFormat.VERSION_KEY, TraceFormat.VERSION)
                .create(schema, out);
        // Avro must not end a block before it is sealed. Said before `create`, this would also size its buffer.
        container.setSyncInterval(LARGEST_INTERVAL);
    }

    /** Takes a {@code TraceStart}, then each {@code TracedMessage}, and at last a {@code TraceEnd}. */
    public void append(GenericRecord entry) throws IOException {
        wrapper.put(0, entry);
        bytes.reset();
        entries.write(wrapper, encoder);
        encoder.flush();
        byte[] encoded = bytes.toByteArray();
        checksum.update(encoded);
        container.appendEncoded(ByteBuffer.wrap(encoded));
        blockBytes += encoded.length;
        if (blockBytes >= BLOCK_BYTES) {
            flush();
        }
    }

    /** Ends the block, so that all that was appended can be read, whatever becomes of this process. */
    public void flush() throws IOException {
        if (blockBytes == 0) {
            return;
        }
        checksum.update(SEAL_BRANCH);
        container.appendEncoded(ByteBuffer.allocate(1 + TraceFormat.SEAL_BYTES)
                .put(SEAL_BRANCH)
                .putInt((int) checksum.getValue())
                .flip());
        checksum = TraceFormat.checksum(schemaText);
        blockBytes = 0;
        container.flush();
    }

    @Override
    public void close() throws IOException {
        try (container) {
            flush();
        }
    }
}
