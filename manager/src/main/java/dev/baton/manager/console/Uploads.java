package dev.baton.manager.console;

import com.google.common.io.ByteStreams;
import dev.baton.manager.network.HeapBudget;
import io.javalin.http.ContentTooLargeResponse;
import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Reads the bodies of requests, up to a limit on each and one on all that are in memory at once. */
final class Uploads {
    /** A body is in memory as bytes, and then as the parser's characters and as text. */
    private static final int COPIES = 4;

    /** What a route does with a body. */
    interface Use {
        void of(Draft draft) throws IOException;
    }

    private final long mostBytes;
    private final HeapBudget bodies = new HeapBudget(Runtime.getRuntime().maxMemory() / 6);

    Uploads(long mostBytes) {
        this.mostBytes = mostBytes;
    }

    /** A body need not state its length, so the bytes are counted as well. */
    void copy(Context request, OutputStream target) throws IOException {
        requireWithinLimit(request.req().getContentLengthLong());
        requireWithinLimit(
                ByteStreams.limit(request.bodyInputStream(), mostBytes + 1).transferTo(target));
    }

    /** Waits until there is room for the body, and keeps that room while the draft is used. */
    void readDraft(Context request, Use use) throws IOException {
        long stated = request.req().getContentLengthLong();
        requireWithinLimit(stated);
        long room = Math.min(mostBytes, Runtime.getRuntime().maxMemory() / 4 / COPIES);
        HeapBudget.Share share = bodies.take(COPIES * (stated < 0 ? room : stated), RequestLimit.PATIENCE);
        try (share) {
            use.of(parse(request, room));
        }
    }

    private Draft parse(Context request, long room) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        long length = ByteStreams.limit(request.bodyInputStream(), room + 1).transferTo(body);
        requireWithinLimit(length);
        if (length > room) {
            throw new ContentTooLargeResponse(HeapBudget.describeTooLarge());
        }
        return Draft.parse(body.toByteArray());
    }

    private void requireWithinLimit(long bytes) {
        if (bytes > mostBytes) {
            throw new ContentTooLargeResponse("the upload is over the limit of " + mostBytes
                    + " bytes; the manager's --max-upload-size raises it");
        }
    }
}
