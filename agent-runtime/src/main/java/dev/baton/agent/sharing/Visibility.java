package dev.baton.agent.sharing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Who may see what, by id: the paper's V<sup>i</sup> and D<sup>i</sup> (Section 5.1). Answers are cached, so ask only once the agents' links are settled. */
public final class Visibility {
    private final Roster roster;
    private final Vocabulary vocabulary;
    private final Sharing sharing;
    private final HiddenValues hidden;
    private final List<Agents> linked = new ArrayList<>();
    private final List<Agents> audiences = new ArrayList<>();
    private final Map<Agents, Agents> distinct = new HashMap<>();

    public Visibility(Roster roster, Vocabulary vocabulary, Sharing sharing) {
        this.roster = roster;
        this.vocabulary = vocabulary;
        this.sharing = sharing;
        this.hidden = new HiddenValues(this);
    }

    public Roster roster() {
        return roster;
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    public HiddenValues hidden() {
        return hidden;
    }

    public Sharing sharing() {
        return sharing;
    }

    /** The peers that mean the same variable. */
    public Agents linkedTo(int variable) {
        while (linked.size() <= variable) {
            int next = linked.size();
            linked.add(
                    vocabulary.arityOf(next) == 0
                                    && vocabulary.descriptionOf(next).isPresent()
                            ? Agents.NONE
                            : canonical(sharing.linkedTo(vocabulary.variableName(next))));
        }
        return linked.get(variable);
    }

    /** The peers that may be told the fluent. A marker of this agent's is for all who are linked. */
    public Agents audienceOf(int fluent) {
        while (audiences.size() <= fluent) {
            audiences.add(canonical(findAudience(audiences.size())));
        }
        return audiences.get(fluent);
    }

    /** Whether the fluent is about a variable that no peer has. */
    public boolean isPrivate(int fluent) {
        return linkedTo(vocabulary.variableOf(fluent)).isEmpty();
    }

    /** Whether some peer has the fluent's variable, but may not be told the fluent. */
    public boolean isWithheld(int fluent) {
        return audienceOf(fluent).size()
                < linkedTo(vocabulary.variableOf(fluent)).size();
    }

    /** Whether the fluent is no marker, and every peer may be told it. */
    public boolean isSeenByAll(int fluent) {
        return !vocabulary.isMarker(fluent) && audienceOf(fluent).size() == roster.size() - 1;
    }

    private Agents findAudience(int fluent) {
        int variable = vocabulary.variableOf(fluent);
        Agents all = linkedTo(variable);
        if (all.isEmpty() || vocabulary.isMarker(fluent) || vocabulary.valueOf(fluent) == Vocabulary.WHOLE) {
            return all;
        }
        int value = vocabulary.isTrend(fluent) ? Vocabulary.TRUE : vocabulary.valueOf(fluent);
        return sharing.audienceOf(vocabulary.variableName(variable), vocabulary.name(value));
    }

    private Agents canonical(Agents agents) {
        return distinct.computeIfAbsent(agents, first -> first);
    }
}
