package dev.baton.agent.protocol;

import dev.baton.schema.Performative;
import dev.baton.schema.Scope;
import java.util.List;
import java.util.function.Function;
import org.apache.avro.specific.SpecificRecord;

/**
 * An agent's part of one phase, before the privacy gate. Everyone gets the body, which holds only numbers. The
 * statements may hold secrets: each receiver gets what it may see of them.
 */
public record Message(Performative performative, SpecificRecord body, List<Statement> statements, List<Scope> scopes) {
    public Message(Performative performative, SpecificRecord body, List<Statement> statements) {
        this(performative, body, statements, List.of());
    }

    public Message(Performative performative, SpecificRecord body) {
        this(performative, body, List.of());
    }

    /** The turn that says this. */
    public Turn then(Function<Inbox, Turn> next) {
        return new Turn.Say(this, next);
    }
}
