package dev.baton.agent.sharing;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.ints.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * What an agent knows of a variable whose value it is not told. Two kinds of <em>marker</em> stand among the fluents for
 * that, and only this class makes them. Other code need only know that a marker is no value.
 *
 * <ul>
 *   <li>A <em>value marker</em> says that the variable has "some other value", which the marker's agent does not tell.
 *   <li>A <em>secrecy marker</em> says only that its agent keeps something about the variable from someone who has it.
 * </ul>
 */
public final class HiddenValues {
    private final Visibility visibility;
    private final Vocabulary vocabulary;
    private final int self;

    HiddenValues(Visibility visibility) {
        this.visibility = visibility;
        this.vocabulary = visibility.vocabulary();
        this.self = visibility.roster().self();
    }

    /** What a peer that has the variable gets in place of a withheld fluent: the undefined value of Section 9.2. */
    public int markerFor(int fluent) {
        return vocabulary.marker(vocabulary.variableOf(fluent), self, vocabulary.isNegated(fluent));
    }

    /** This agent's secrecy marker on a variable. */
    public int secrecyMarker(int variable) {
        return secrecyMarker(variable, self);
    }

    /** Gives ids to the secrecy markers of all who have a shared variable, before any of them is sent. */
    public void expectSecrecyMarkers(int variable) {
        if (!visibility.linkedTo(variable).isEmpty()) {
            visibility.linkedTo(variable).with(self).toList().forEach(agent -> secrecyMarker(variable, agent));
        }
    }

    public boolean isSecrecyMarker(int fluent) {
        return vocabulary.isMarker(fluent) && vocabulary.isNegated(fluent);
    }

    public boolean isOwn(int marker) {
        return vocabulary.agentOf(marker) == self;
    }

    /** The value marker of the same agent and variable. */
    public int valueBehind(int secrecyMarker) {
        return vocabulary.marker(vocabulary.variableOf(secrecyMarker), vocabulary.agentOf(secrecyMarker), false);
    }

    /** The fluents, with this agent's secrecy marker on the variable of each that is withheld. */
    public int[] withMarkers(int[] fluents) {
        int[] withheld = Ints.filter(fluents, visibility::isWithheld);
        return withheld.length == 0
                ? fluents
                : Ints.union(
                        fluents,
                        Arrays.stream(withheld)
                                .map(fluent -> secrecyMarker(vocabulary.variableOf(fluent)))
                                .toArray());
    }

    /** Without what no peer is told. Hidden values of a shared variable become one marker, and so cannot be counted. */
    public int[] asPeersSee(int[] fluents) {
        IntArrayList seen = new IntArrayList(fluents.length);
        for (int fluent : fluents) {
            if (!visibility.audienceOf(fluent).isEmpty()) {
                seen.add(fluent);
            } else if (vocabulary.isValue(fluent) && !visibility.isPrivate(fluent)) {
                seen.add(markerFor(fluent));
            }
        }
        return Ints.distinct(seen);
    }

    /**
     * Further initial fluents, given those that each agent stated. Where this agent hides a variable that a peer speaks of
     * openly, the others know more at the start than they will once this agent has written it, even with the same value.
     * A secrecy marker in nobody's name, which any write removes, keeps those two states apart.
     */
    public int[] markersOfUnwrittenVariables(List<int[]> statedByAgent) {
        BitSet hiddenHere = variablesOf(statedByAgent.get(self), this::isSecrecyMarker);
        IntArrayList markers = new IntArrayList();
        for (int peer : visibility.roster().peers().toList()) {
            BitSet toldOpenly = variablesOf(statedByAgent.get(peer), fluent -> true);
            toldOpenly.andNot(variablesOf(statedByAgent.get(peer), this::isSecrecyMarker));
            toldOpenly.and(hiddenHere);
            toldOpenly.stream().forEach(variable -> markers.add(secrecyMarker(variable, statedByAgent.size())));
        }
        return markers.toArray();
    }

    /** Whether another agent may know more of a variable than one that knows these fluents of it, and no value. */
    public boolean leaveValueOpen(int[] known) {
        return Ints.any(known, vocabulary::isMarker) && !Ints.any(known, vocabulary::isValue);
    }

    /** The fluents without the markers that say less than another of them does about the same variable. */
    public int[] mostTelling(int[] some) {
        return Ints.filter(
                some, fluent -> !vocabulary.isMarker(fluent) || !Ints.any(some, other -> saysMore(other, fluent)));
    }

    /** Whether knowing one fluent is enough to know the other. */
    public boolean entails(int known, int other) {
        return known == other
                || (vocabulary.variableOf(known) == vocabulary.variableOf(other)
                        && !vocabulary.isNegated(known)
                        && vocabulary.isExclusion(other)
                        && excludes(known, vocabulary.valueOf(other)));
    }

    /** Whether knowing one fluent shows that its variable does not have the value that the other gives it. */
    public boolean rulesOut(int known, int value) {
        return vocabulary.isNegated(known)
                ? vocabulary.valueOf(known) == vocabulary.valueOf(value)
                : excludes(known, vocabulary.valueOf(value));
    }

    /** The same for a fluent that is not negated, and a value's name. A marker excludes those that its agent would tell. */
    public boolean excludes(int known, int value) {
        if (!vocabulary.isMarker(known)) {
            return vocabulary.valueOf(known) != value && vocabulary.valueOf(known) != Vocabulary.UNSTATED;
        }
        Variable variable = vocabulary.variableName(vocabulary.variableOf(known));
        return visibility.sharing().wouldTell(vocabulary.agentOf(known), variable, vocabulary.name(value));
    }

    private boolean saysMore(int fluent, int marker) {
        return vocabulary.variableOf(fluent) == vocabulary.variableOf(marker)
                && fluent != marker
                && !isSecrecyMarker(fluent);
    }

    private int secrecyMarker(int variable, int agent) {
        return vocabulary.marker(variable, agent, true);
    }

    private BitSet variablesOf(int[] fluents, IntPredicate counts) {
        BitSet variables = new BitSet();
        Arrays.stream(fluents).filter(counts).forEach(fluent -> variables.set(vocabulary.variableOf(fluent)));
        return variables;
    }
}
