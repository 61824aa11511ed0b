package dev.baton.manager.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.http.Context;
import io.javalin.http.ServiceUnavailableResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;

/**
 * Streams of server-sent events. Each looks at its source a few times a second, on its request's own thread, and sends
 * what has changed. Nothing is queued for a slow reader and nothing waits for one: it just sees fewer states.
 */
final class EventStreams {
    private static final Duration PERIOD = Duration.ofMillis(250);

    /** Only writing shows that a reader has gone. */
    private static final int PERIODS_BETWEEN_PINGS = 8;

    /** Leaves the web server threads for other requests. */
    private static final int MOST_STREAMS = 64;

    /** What a stream tells of. */
    interface Source {
        /** Offers the present state, and returns whether it may still change. */
        boolean sample(Stream stream) throws IOException;
    }

    /** The events of one reader. */
    final class Stream {
        private final OutputStream out;
        private final Map<String, String> sent = new HashMap<>();

        private Stream(OutputStream out) {
            this.out = out;
        }

        /** Sends the value as JSON, unless the last event of this name held the same. */
        void offer(String name, Object value) throws IOException {
            String data = json.writeValueAsString(value);
            if (!data.equals(sent.put(name, data))) {
                write("event: " + name + "\ndata: " + data);
            }
        }

        private void write(String event) throws IOException {
            out.write((event + "\n\n").getBytes(UTF_8));
            out.flush();
        }
    }

    private final ObjectMapper json = new ObjectMapper();
    private final Semaphore places = new Semaphore(MOST_STREAMS);

    /** Returns when the source has ended, or the reader has gone. */
    void serve(Context request, Source source) {
        if (!places.tryAcquire()) {
            throw new ServiceUnavailableResponse("there are " + MOST_STREAMS + " streams of events open already");
        }
        try {
            request.contentType("text/event-stream; charset=utf-8").header("X-Accel-Buffering", "no");
            Stream stream = new Stream(request.res().getOutputStream());
            stream.write("retry: 1000");
            for (int period = 1; source.sample(stream); period++) {
                if (period % PERIODS_BETWEEN_PINGS == 0) {
                    stream.write(":");
                }
                Thread.sleep(PERIOD.toMillis());
            }
            stream.offer("end", Map.of());
        } catch (IOException readerGone) {
            // That is how most streams end.
        } catch (InterruptedException serverStopped) {
            Thread.currentThread().interrupt();
        } finally {
            places.release();
        }
    }
}
