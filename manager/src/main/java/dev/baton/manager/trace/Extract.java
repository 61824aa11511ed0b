package dev.baton.manager.trace;

import dev.baton.agent.language.syntax.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.avro.generic.GenericRecord;

/** The part of a trace that one agent's owner may be given: what that agent sent and received. */
public final class Extract {
    private Extract() {}

    /** Copies under the trace's own schema, so that nothing of another release is lost. Returns the messages kept. */
    public static long write(TraceReader trace, String agent, TraceFile target) {
        int place = trace.header().placeOf(trace.header().agent(agent));
        trace.header().requireAllOf(place);
        long kept = 0;
        try (TraceWriter writer = new TraceWriter(open(target, trace.path()), trace.schema())) {
            GenericRecord start = trace.start().record();
            start.put("extractOf", place);
            writer.append(start);
            for (Optional<Datum> traced = trace.nextTraced(); traced.isPresent(); traced = trace.nextTraced()) {
                if (trace.message(traced.get()).involves(place)) {
                    writer.append(traced.get().record());
                    kept++;
                }
            }
            Optional<Datum> end = trace.end();
            if (end.isPresent()) {
                writer.append(end.get().record());
            }
        } catch (IOException e) {
            throw new InputException(target.path() + ": error: cannot write the extract: " + TraceFile.reason(e));
        }
        return kept;
    }

    private static OutputStream open(TraceFile target, Path source) throws IOException {
        if (Files.exists(target.path()) && Files.isSameFile(target.path(), source)) {
            throw new IOException("it is the trace that is being read");
        }
        return target.open();
    }
}
