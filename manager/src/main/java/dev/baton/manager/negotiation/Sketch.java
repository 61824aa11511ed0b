package dev.baton.manager.negotiation;

import dev.baton.manager.picture.Diagram;
import java.util.List;

/** What a round works on, as far as messages tell: a base plan, or a path through states. */
sealed interface Sketch permits BasePlan, Trail {
    /** In steps or legs. */
    int size();

    Diagram diagram(List<String> roster);
}
