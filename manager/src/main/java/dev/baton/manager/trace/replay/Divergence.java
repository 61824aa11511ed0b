package dev.baton.manager.trace.replay;

import dev.baton.manager.trace.Glossary;
import dev.baton.manager.trace.TraceMessage;
import java.util.Optional;

/** The first recorded message that a fresh agent does not say again. */
public sealed interface Divergence {
    /** A message, with the names of its facts. */
    record Said(TraceMessage message, Glossary.Content content) {}

    Said recorded();

    /** The agent says something else. No difference is given where the two go to different receivers. */
    record Otherwise(Said recorded, Said fresh, Optional<Difference> difference) implements Divergence {}

    /** The agent waits for a message that the trace does not have. */
    record Silent(Said recorded) implements Divergence {}

    /** The agent cannot make sense of what it was told. */
    record Failed(Said recorded, String reason) implements Divergence {}

    /** This release has no such message. */
    record Untranslatable(Said recorded) implements Divergence {}
}
