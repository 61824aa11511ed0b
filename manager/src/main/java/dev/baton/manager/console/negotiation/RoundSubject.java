package dev.baton.manager.console.negotiation;

import dev.baton.manager.drawing.diagram.Diagram;
import java.util.List;

/** What a round works on, as far as messages tell: a base plan, or a path through states. */
sealed interface RoundSubject permits BasePlan, ProposedPath {
    /** In steps or legs. */
    int size();

    Diagram diagram(List<String> roster);
}
