package dev.baton.manager.trace;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Word;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecord;

/**
 * What a trace says of itself.
 *
 * @param release the release of Baton that recorded it
 * @param options the seed, the strategy and whatever else that release told its agents, by name
 * @param extractOf present where the trace holds only what this agent sent and received
 */
public record TraceHeader(
        String release,
        Instant started,
        String task,
        int attempt,
        List<String> roster,
        Map<String, String> options,
        Optional<String> extractOf) {
    private static final Set<String> NO_OPTIONS =
            Set.of("task", "attempt", "roster", "agent", "domain", "problem", "withView");

    static TraceHeader of(Datum start) {
        Datum assignment = start.child("options");
        List<String> roster = assignment.texts("roster");
        Map<String, String> options = new LinkedHashMap<>();
        collect(assignment.record(), options);
        return new TraceHeader(
                start.text("release"),
                Instant.ofEpochMilli(start.longNumber("started")),
                assignment.text("task"),
                assignment.number("attempt"),
                roster,
                Collections.unmodifiableMap(options),
                start.has("extractOf") ? Optional.of(roster.get(start.number("extractOf"))) : Optional.empty());
    }

    /** What a sender or receiver is called, even one that a message has made up. */
    public String name(int place) {
        if (place >= 0 && place < roster.size()) {
            return roster.get(place);
        }
        return place == TraceMessage.MANAGER ? TraceMessage.MANAGER_NAME : "@unknown";
    }

    /** The agent's place in the roster, in whatever case its name is written; -1 if it has none. */
    public int placeOf(String agent) {
        return roster.stream().map(Word::fold).toList().indexOf(Word.fold(agent));
    }

    /** The agent's name as the roster spells it. Throws {@link InputException} if it is not there. */
    public String agent(String name) {
        int place = placeOf(name);
        if (place < 0) {
            throw new InputException(
                    "error: there is no agent `" + name + "` in the trace; it has " + String.join(", ", roster));
        }
        return roster.get(place);
    }

    /** Whether the trace has all that the agent at this place sent and received. */
    public boolean hasAllOf(int place) {
        return extractOf.map(roster.get(place)::equals).orElse(true);
    }

    /** Throws {@link InputException} unless it {@link #hasAllOf} that agent. */
    public void requireAllOf(int place) {
        if (!hasAllOf(place)) {
            throw new InputException("error: this trace is an extract for " + extractOf.orElseThrow()
                    + ", and lacks messages of " + roster.get(place));
        }
    }

    private static void collect(GenericRecord record, Map<String, String> options) {
        for (Schema.Field field : record.getSchema().getFields()) {
            Object value = record.get(field.pos());
            if (value == null || NO_OPTIONS.contains(field.name())) {
                continue;
            }
            if (value instanceof GenericRecord group) {
                collect(group, options);
            } else {
                options.put(field.name(), value.toString());
            }
        }
    }
}
