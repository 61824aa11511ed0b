package dev.baton.manager.console.negotiation;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.manager.trace.Datum;
import dev.baton.manager.trace.TraceHeader;
import dev.baton.manager.trace.TraceMessage;
import dev.baton.manager.trace.TraceReader;
import dev.baton.manager.trace.output.Narrator;
import java.nio.file.Path;
import java.util.Optional;

/** One pass through a trace that may still grow. With a viewer, it skips all that this agent neither sent nor got. */
final class TracePass implements AutoCloseable {
    private final TraceReader reader;
    private final Optional<Integer> viewer;
    private final Narrator narrator = new Narrator();
    private final Negotiation negotiation;
    private String trouble = "";

    /** Throws {@link InputException} if the file is no trace, or has no such agent. */
    TracePass(Path trace, Optional<String> view) {
        reader = TraceReader.open(trace);
        try {
            viewer = view.map(header()::agent).map(header()::placeOf);
            viewer.ifPresent(header()::requireAllOf);
        } catch (InputException e) {
            reader.close();
            throw e;
        }
        negotiation = new Negotiation(header().roster().size());
    }

    TraceHeader header() {
        return reader.header();
    }

    Narrator narrator() {
        return narrator;
    }

    Negotiation negotiation() {
        return negotiation;
    }

    /** Empty at the end of the file, and for good once there is {@link #trouble}. */
    Optional<Narrator.Telling> next() {
        try {
            while (trouble.isEmpty()) {
                TraceMessage message = reader.next().orElse(null);
                if (message == null) {
                    break;
                } else if (viewer.map(message::involves).orElse(true)) {
                    Narrator.Telling telling = narrator.hear(message);
                    negotiation.hear(message, telling.content());
                    return Optional.of(telling);
                }
            }
        } catch (InputException | Datum.Mismatch e) {
            giveUp("it is damaged after message " + reader.count());
        }
        return Optional.empty();
    }

    void giveUp(String reason) {
        trouble = reason;
    }

    /** Why the rest cannot be read; empty if it can. */
    String trouble() {
        return trouble;
    }

    Optional<String> ending() {
        return reader.ending();
    }

    @Override
    public void close() {
        reader.close();
    }
}
