package dev.baton.agent.task;

import com.carrotsearch.hppc.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Who may see what, by id. Answers are cached, so ask only once the agents' links are settled. */
public final class Visibility {
    private final Roster roster;
    private final Vocabulary vocabulary;
    private final Sharing sharing;
    private final List<Agents> linked = new ArrayList<>();
    private final List<Agents> audiences = new ArrayList<>();
    private final Map<Agents, Agents> distinct = new HashMap<>();

    public Visibility(Roster roster, Vocabulary vocabulary, Sharing sharing) {
        this.roster = roster;
        this.vocabulary = vocabulary;
        this.sharing = sharing;
    }

    public Roster roster() {
        return roster;
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    public Sharing sharing() {
        return sharing;
    }

    /** The peers that mean the same variable. */
    public Agents linkedTo(int variable) {
        while (linked.size() <= variable) {
            linked.add(canonical(sharing.linkedTo(vocabulary.variableName(linked.size()))));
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

    /** The fluents, followed by this agent's veil over the variable of each that is withheld. */
    public int[] withVeils(int[] fluents) {
        if (!Ints.any(fluents, this::isWithheld)) {
            return fluents;
        }
        IntArrayList result = IntArrayList.from(fluents);
        for (int fluent : fluents) {
            if (isWithheld(fluent)) {
                result.add(vocabulary.veil(vocabulary.variableOf(fluent), roster.self()));
            }
        }
        return Ints.distinct(result);
    }

    /** Whether knowing one fluent is enough to know the other. */
    public boolean entails(int known, int other) {
        if (known == other) {
            return true;
        }
        int variable = vocabulary.variableOf(known);
        if (variable != vocabulary.variableOf(other) || vocabulary.isNegated(known) || !vocabulary.isExclusion(other)) {
            return false;
        }
        return excludes(known, vocabulary.valueOf(other));
    }

    /** Whether knowing one fluent shows that its variable does not have the value that the other gives it. */
    public boolean rulesOut(int known, int value) {
        return vocabulary.isNegated(known)
                ? vocabulary.valueOf(known) == vocabulary.valueOf(value)
                : excludes(known, vocabulary.valueOf(value));
    }

    /** Whether a fluent that is not negated shows that its variable does not have this value. */
    boolean excludes(int known, int value) {
        if (!vocabulary.isMarker(known)) {
            return vocabulary.valueOf(known) != value && vocabulary.valueOf(known) != Vocabulary.UNSTATED;
        }
        Variable variable = vocabulary.variableName(vocabulary.variableOf(known));
        return sharing.wouldTell(vocabulary.speakerOf(known), variable, vocabulary.name(value));
    }

    private Agents findAudience(int fluent) {
        int variable = vocabulary.variableOf(fluent);
        Agents all = linkedTo(variable);
        if (all.isEmpty() || vocabulary.isMarker(fluent)) {
            return all;
        }
        return sharing.audienceOf(vocabulary.variableName(variable), vocabulary.name(vocabulary.valueOf(fluent)));
    }

    private Agents canonical(Agents agents) {
        return distinct.computeIfAbsent(agents, first -> first);
    }
}
