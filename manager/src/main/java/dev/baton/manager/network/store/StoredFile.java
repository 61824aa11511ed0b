package dev.baton.manager.network.store;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.collect.Maps;
import com.google.common.primitives.Bytes;
import dev.baton.agent.transport.AvroCodec;
import dev.baton.agent.transport.ReleasedSchemas;
import dev.baton.schema.Submission;
import dev.baton.schema.TaskRecord;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.Checksum;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.file.DataFileConstants;
import org.apache.avro.file.DataFileStream;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecord;

/**
 * A file that holds one record. In format 2 it is a line such as {@code baton-store 2 0000006412 5d1c09e7}, and then an
 * Avro container. The line has the container's length, which shows every cut, and a CRC-32C of the file's name and the
 * container, which shows every flipped bit and a file that took another's place. Nothing is parsed before both agree.
 *
 * <p>Format 1 is the container alone. The two start so differently that no flipped bit makes one the other.
 */
record StoredFile(Path path) {
    private static final int VERSION = 2;
    private static final int HEADER_BYTES = header(0, new CRC32C()).length;
    private static final Pattern ANY_VERSION = Pattern.compile("baton-store (\\d{1,9}) ");
    private static final SpecificData MODEL = AvroCodec.model();
    private static final Map<Schema, Schema> BARE_SCHEMAS =
            Maps.toMap(List.of(Submission.getClassSchema(), TaskRecord.getClassSchema()), StoredFile::bare);

    /** What this file must contain to hold the record. */
    byte[] encode(SpecificRecord record) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataFileWriter<SpecificRecord> writer =
                new DataFileWriter<>(new SpecificDatumWriter<SpecificRecord>(record.getSchema(), MODEL))) {
            writer.create(BARE_SCHEMAS.get(record.getSchema()), bytes).append(record);
        }
        byte[] container = bytes.toByteArray();
        Checksum checksum = checksumOfName();
        checksum.update(container);
        return Bytes.concat(header(container.length, checksum), container);
    }

    /** Whether it has format 1, and so no checksum. */
    boolean isUnchecked() throws IOException {
        try (SeekableByteChannel file = open()) {
            return isUnchecked(Channels.newInputStream(file).readNBytes(HEADER_BYTES));
        }
    }

    /** Holds a file of format 2 against its first line, without keeping it in memory. */
    void verify() throws IOException {
        try (SeekableByteChannel file = open()) {
            InputStream in = Channels.newInputStream(file);
            verify(in.readNBytes(HEADER_BYTES), in);
        }
    }

    <T> T read(Schema schema, Class<T> type) throws IOException {
        try (SeekableByteChannel file = open()) {
            InputStream in = Channels.newInputStream(file);
            byte[] header = in.readNBytes(HEADER_BYTES);
            if (isUnchecked(header)) {
                file.position(0);
                return readUnchecked(in.readAllBytes(), schema, type);
            }
            verify(header, in);
            file.position(HEADER_BYTES);
            try (DataFileStream<Object> records = records(in, schema)) {
                return type.cast(records.next());
            } catch (RuntimeException e) {
                throw damaged("holds a record that this Baton cannot read; a later one may have written it");
            }
        }
    }

    DamagedTaskException damaged(String how) {
        String name = name();
        return new DamagedTaskException(name.substring(0, name.indexOf('.')), name + " " + how);
    }

    private SeekableByteChannel open() throws IOException {
        if (Files.notExists(path) || Files.isDirectory(path)) {
            throw damaged("is missing");
        }
        return Files.newByteChannel(path);
    }

    private void verify(byte[] header, InputStream container) throws IOException {
        Checksum checksum = checksumOfName();
        long length = new CheckedInputStream(container, checksum).transferTo(OutputStream.nullOutputStream());
        if (!Arrays.equals(header, header(length, checksum))) {
            Matcher version = ANY_VERSION.matcher(new String(header, US_ASCII));
            throw version.lookingAt() && Integer.parseInt(version.group(1)) > VERSION
                    ? damaged("says that it has format " + version.group(1) + ", and this Baton reads up to " + VERSION)
                    : damaged("does not match its checksum");
        }
    }

    /** Takes only what a release could have written. A damaged length may ask for any amount of memory. */
    private <T> T readUnchecked(byte[] content, Schema schema, Class<T> type) {
        try (DataFileStream<Object> records = records(new ByteArrayInputStream(content), schema)) {
            long fingerprint = SchemaNormalization.parsingFingerprint64(records.getSchema());
            if ("1".equals(records.getMetaString("baton.format"))
                    && ReleasedSchemas.find(schema, fingerprint).isPresent()) {
                T record = type.cast(records.next());
                if (!records.hasNext()) {
                    return record;
                }
            }
            throw new IOException("no release writes this");
        } catch (IOException | RuntimeException e) {
            throw damaged("cannot be parsed");
        } catch (OutOfMemoryError e) {
            throw damaged("cannot be parsed in this manager's heap, and may be sound if it is large");
        }
    }

    private Checksum checksumOfName() {
        Checksum checksum = new CRC32C();
        checksum.update(name().getBytes(US_ASCII));
        return checksum;
    }

    private String name() {
        return String.valueOf(path.getFileName());
    }

    /** Without its comments, which would be most of the file. */
    private static Schema bare(Schema schema) {
        return new Schema.Parser().parse(SchemaNormalization.toParsingForm(schema));
    }

    private static DataFileStream<Object> records(InputStream in, Schema schema) throws IOException {
        return new DataFileStream<>(in, new SpecificDatumReader<>(schema, schema, MODEL));
    }

    private static boolean isUnchecked(byte[] header) {
        return Arrays.equals(Arrays.copyOf(header, DataFileConstants.MAGIC.length), DataFileConstants.MAGIC);
    }

    private static byte[] header(long length, Checksum checksum) {
        return String.format(Locale.ROOT, "baton-store %d %010d %08x\n", VERSION, length, checksum.getValue())
                .getBytes(US_ASCII);
    }
}
