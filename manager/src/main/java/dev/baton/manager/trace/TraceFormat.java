package dev.baton.manager.trace;

import java.util.zip.CRC32;

/** What the writer and the reader agree on, beyond the schema. */
final class TraceFormat {
    static final String VERSION_KEY = "baton.trace";
    static final int VERSION = 1;
    static final int SEAL_BYTES = Integer.BYTES;

    private TraceFormat() {}

    /** Starts a block's seal. Deflate has no checksum, so without one a damaged block could read as other messages. */
    static CRC32 checksum(byte[] schemaText) {
        CRC32 checksum = new CRC32();
        checksum.update(schemaText);
        return checksum;
    }
}
