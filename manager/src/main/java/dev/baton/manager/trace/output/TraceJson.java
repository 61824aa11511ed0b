package dev.baton.manager.trace.output;

import dev.baton.manager.text.Json;
import dev.baton.manager.trace.TraceMessage;
import java.math.BigDecimal;

/** A recorded message as one line of JSON. */
public final class TraceJson {
    private final Json.Lines lines = new Json.Lines();

    /** With its line feed. */
    public String line(TraceMessage message) {
        return lines.of(json -> {
            json.put("seq", message.seq());
            json.put("round", message.round());
            json.put("type", message.type());
            json.put("from", message.from());
            json.put("to", message.to());
            json.put("bytes", message.bytes());
            json.put("seconds", BigDecimal.valueOf(message.time().toNanos() / 1000, 6));
            json.put("body", message.body().record());
        });
    }
}
