package dev.baton.manager.console;

import com.google.common.io.ByteStreams;
import io.javalin.http.ContentTooLargeResponse;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStream;

/** Reads the bodies of requests, up to a limit. */
record Uploads(long mostBytes) {
    /** A body need not state its length, so the bytes are counted as well. */
    void copy(Context request, OutputStream target) throws IOException {
        requireWithinLimit(request.req().getContentLengthLong());
        requireWithinLimit(
                ByteStreams.limit(request.bodyInputStream(), mostBytes + 1).transferTo(target));
    }

    private void requireWithinLimit(long bytes) {
        if (bytes > mostBytes) {
            throw new ContentTooLargeResponse("the upload is over the limit of " + mostBytes
                    + " bytes; the manager's --max-upload-size raises it");
        }
    }
}
