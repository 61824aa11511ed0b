package dev.baton.agent.diagnosis;

import dev.baton.agent.language.Formula;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A way back from a goal that is out of reach, through actions that would give what the one before lacks.
 *
 * @param agent who lacks the literal at its end
 * @param length how many conditions the actions lack, and a penalty for each far-fetched one
 */
record GoalChain(List<Link> links, AgentView agent, Formula.Literal lacking, long length) {
    /** An action that would give what {@code to} lacks. It needs a condition that is out of reach itself. */
    record Link(AgentView to, Formula.Literal gives, NearMiss action, Formula needs) {
        String text() {
            return action.offer(to.text(gives)) + ", but needs "
                    + action.actor().text(needs) + ".";
        }
    }

    private static final int SHOWN_AT_EACH_END = 3;

    GoalChain then(NearMiss action, Formula needs, Formula.Literal obstacle, long further) {
        List<Link> longer = new ArrayList<>(links);
        longer.add(new Link(agent, lacking, action, needs));
        return new GoalChain(longer, action.actor(), obstacle, length + further);
    }

    MissingLiteral lack() {
        return new MissingLiteral(agent, lacking);
    }

    boolean isCircle() {
        return links.stream()
                .anyMatch(link -> link.gives().equals(lacking) && link.to().hasInCommon(lacking.atom(), agent));
    }

    /** A sentence for each action, and then the given one. */
    List<String> lines(Optional<String> last) {
        List<String> lines = new ArrayList<>(links.stream().map(Link::text).toList());
        int skipped = lines.size() - 2 * SHOWN_AT_EACH_END;
        if (skipped > 1) {
            lines.subList(SHOWN_AT_EACH_END, SHOWN_AT_EACH_END + skipped).clear();
            lines.add(SHOWN_AT_EACH_END, "... and so on for " + skipped + " more actions.");
        }
        return Stream.concat(lines.stream(), last.stream()).toList();
    }
}
