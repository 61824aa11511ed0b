package dev.baton.manager.trace.replay;

import dev.baton.manager.trace.output.Narrator.Telling;
import java.util.Optional;

/** The first recorded message that a fresh agent does not say again. */
public sealed interface Divergence {

    Telling recorded();

    /** The agent says something else. No difference is given where the two go to different receivers. */
    record Otherwise(Telling recorded, Telling fresh, Optional<Difference> difference) implements Divergence {}

    /** The agent waits for a message that the trace does not have. */
    record Silent(Telling recorded) implements Divergence {}

    /** The agent cannot make sense of what it was told. */
    record Failed(Telling recorded, String reason) implements Divergence {}

    /** This release has no such message. */
    record Untranslatable(Telling recorded) implements Divergence {}
}
