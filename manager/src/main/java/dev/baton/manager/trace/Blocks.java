package dev.baton.manager.trace;

import dev.baton.agent.language.syntax.InputException;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.apache.avro.Schema;
import org.apache.avro.file.DataFileConstants;
import org.apache.avro.file.DataFileReader;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.Nullable;

/**
 * The whole blocks of a trace's container. Avro reads the header; its own reader of blocks would believe a damaged size,
 * check no seal, and lose its place in a file that is still growing.
 */
final class Blocks implements Closeable {

    private static final int LARGEST_BLOCK = 1 << 30;

    private final RandomAccessFile file;
    private final BinaryDecoder sizes;
    private final Schema schema;
    private final byte[] schemaText;
    private final byte[] marker = new byte[DataFileConstants.SYNC_SIZE];
    private long position;

    /** Throws {@link InputException} for a file that is no trace, or one of a later format. */
    Blocks(Path path) throws IOException {
        try (DataFileReader<Object> header = header(path)) {
            requireKnownFormat(path, header.getMetaString(TraceFormat.VERSION_KEY));
            schema = header.getSchema();
            schemaText = header.getMeta(DataFileConstants.SCHEMA);
            position = header.previousSync();
        }
        file = new RandomAccessFile(path.toFile(), "r");
        sizes = DecoderFactory.get().directBinaryDecoder(new FileInputStream(file.getFD()), null);
        file.seek(position - marker.length);
        file.readFully(marker);
    }

    Schema schema() {
        return schema;
    }

    /** The entries of the next block. Empty where the file ends, for now, before that block does. */
    Optional<BinaryDecoder> next() throws IOException {
        Optional<byte[]> packed = nextPacked();
        return packed.isPresent() ? Optional.of(unseal(inflate(packed.get()))) : Optional.empty();
    }

    /** Passes over all the whole blocks but one. */
    void skipToLast() throws IOException {
        long last = position;
        for (long start = position; nextPacked().isPresent(); start = position) {
            last = start;
        }
        position = last;
    }

    /** Whether anything follows the last whole block. */
    boolean hasMoreBytes() throws IOException {
        return position < file.length();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private static DataFileReader<Object> header(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            if (!Arrays.equals(in.readNBytes(DataFileConstants.MAGIC.length), DataFileConstants.MAGIC)) {
                throw foreign(path);
            }
        }
        try {
            return new DataFileReader<>(path.toFile(), new GenericDatumReader<>());
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            throw new InputException(path + ": error: this is no trace, or its header is damaged or cut short");
        }
    }

    private static void requireKnownFormat(Path path, @Nullable String version) {
        if (version == null) {
            throw foreign(path);
        }
        if (!version.equals(Integer.toString(TraceFormat.VERSION))) {
            throw new InputException(path + ": error: this trace has format " + version
                    + ", and this Baton reads format " + TraceFormat.VERSION + "; use a newer Baton");
        }
    }

    private static InputException foreign(Path path) {
        return new InputException(path + ": error: this is not a Baton trace; `baton solve --trace FILE` records one");
    }

    private Optional<byte[]> nextPacked() throws IOException {
        try {
            file.seek(position);
            long entries = sizes.readLong();
            long size = sizes.readLong();
            if (entries <= 0 || size <= 0 || size > LARGEST_BLOCK) {
                throw new IOException("a block has an impossible size");
            }
            long start = file.getFilePointer();
            long end = start + size + marker.length;
            long length = file.length();
            // A file that was cut within this block cannot end as a block does.
            if (end > length && !hasMarkerBefore(length)) {
                return Optional.empty();
            }
            if (end > length || !hasMarkerBefore(end)) {
                throw new IOException("a block does not end where it should");
            }
            position = end;
            return Optional.of(read(start, (int) size));
        } catch (EOFException withinTheSizes) {
            return Optional.empty();
        }
    }

    private boolean hasMarkerBefore(long end) throws IOException {
        return Arrays.equals(read(end - marker.length, marker.length), marker);
    }

    private byte[] read(long start, int length) throws IOException {
        byte[] bytes = new byte[length];
        file.seek(start);
        file.readFully(bytes);
        return bytes;
    }

    private static byte[] inflate(byte[] packed) throws IOException {
        Inflater inflater = new Inflater(/* nowrap= */ true);
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed), inflater, packed.length)) {
            return in.readNBytes(LARGEST_BLOCK);
        } catch (IOException e) {
            throw new IOException("a block cannot be unpacked", e);
        } finally {
            inflater.end();
        }
    }

    private BinaryDecoder unseal(byte[] block) throws IOException {
        int sealed = block.length - TraceFormat.SEAL_BYTES;
        CRC32 checksum = TraceFormat.checksum(schemaText);
        checksum.update(block, 0, Math.max(0, sealed));
        if (sealed < 0 || ByteBuffer.wrap(block).getInt(sealed) != (int) checksum.getValue()) {
            throw new IOException("a block does not match its checksum");
        }
        return DecoderFactory.get().binaryDecoder(block, null);
    }
}
