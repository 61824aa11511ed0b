package dev.baton.agent.task.lifted;

import dev.baton.agent.ints.ByVariable;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.ints.TupleTable;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.sharing.Vocabulary;
import java.util.BitSet;
import java.util.Set;
import java.util.function.Consumer;

/** What an agent knows can hold: the initial fluents, and the effects of its own and its peers' actions. */
public final class Reachability {
    private final Vocabulary vocabulary;
    private final Visibility visibility;
    private final boolean openWorld;
    private final BitSet stated = new BitSet();
    private final ByVariable statedOf = new ByVariable();
    private final BitSet achieved = new BitSet();
    private final BitSet startsWithValue = new BitSet();
    private final BitSet partlyHidden = new BitSet();

    /** The ids of the derived predicates, whose facts are false unless derived, also in an open world. */
    private final BitSet derived = new BitSet();

    public Reachability(Visibility visibility, boolean openWorld, Set<String> derivedSymbols) {
        derivedSymbols.forEach(symbol -> derived.set(visibility.vocabulary().nameId(symbol)));
        this.vocabulary = visibility.vocabulary();
        this.visibility = visibility;
        this.openWorld = openWorld;
    }

    public boolean isOpenWorld() {
        return openWorld;
    }

    public boolean isDerived(int variable) {
        return derives(vocabulary.symbolOf(variable));
    }

    public boolean derives(int symbol) {
        return derived.get(symbol);
    }

    /** Whether a fact of the symbol can be false without anyone saying so. */
    boolean isFalseByDefault(int symbol) {
        return !openWorld || derived.get(symbol);
    }

    public boolean isReached(int fluent) {
        return fluent != TupleTable.ABSENT && (stated.get(fluent) || achieved.get(fluent));
    }

    public boolean isAchieved(int fluent) {
        return achieved.get(fluent);
    }

    public void state(int fluent) {
        if (!stated.get(fluent)) {
            statedOf.add(vocabulary.variableOf(fluent), fluent);
        }
        stated.set(fluent);
        noteMarker(fluent);
        if (!vocabulary.isNegated(fluent)) {
            startsWithValue.set(vocabulary.variableOf(fluent));
        }
    }

    public void achieve(int fluent) {
        achieved.set(fluent);
        noteMarker(fluent);
    }

    /** Whether some agent keeps something about the variable from another that has it. */
    public boolean isPartlyHidden(int variable) {
        return variable != TupleTable.ABSENT && partlyHidden.get(variable);
    }

    public boolean holdsInitially(int fluent) {
        int variable = vocabulary.variableOf(fluent);
        if (!startsWithValue.get(variable) && holdsByDefault(fluent)) {
            return true;
        }
        return Ints.any(statedOf.get(variable), known -> visibility.hidden().entails(known, fluent));
    }

    /** Whether the variable stays as it starts, and this agent knows all that anyone knows of it. */
    public boolean isStatic(int variable) {
        int[] fluents = vocabulary.fluentsOf(variable);
        if (isPartlyHidden(variable)) {
            return !Ints.any(fluents, achieved::get)
                    && Ints.any(fluents, fluent -> stated.get(fluent) && vocabulary.isValue(fluent));
        }
        return Ints.all(fluents, fluent -> !achieved.get(fluent) || holdsInitially(fluent));
    }

    /** Whether the condition could hold if nothing were ever undone, and numbers could have any value. */
    public boolean mayHold(Condition condition, int[] binding) {
        return mayHold(condition, binding, obstacle -> {});
    }

    /** Also names the literals that were found not to hold. While they stay so, a "no" stays one. */
    public boolean mayHold(Condition condition, int[] binding, Consumer<Pattern> obstacles) {
        if (condition instanceof Condition.Literal literal) {
            boolean holds = mayHold(literal.pattern(), binding);
            if (!holds) {
                obstacles.accept(literal.pattern());
            }
            return holds;
        } else if (condition instanceof Condition.Equality equality) {
            return equality.holds(binding);
        } else if (condition instanceof Condition.Comparison) {
            return true;
        } else if (condition instanceof Condition.Junction junction) {
            for (Condition part : junction.parts()) {
                if (mayHold(part, binding, obstacles) != junction.all()) {
                    return !junction.all();
                }
            }
            return junction.all();
        }
        Condition.Quantified quantified = (Condition.Quantified) condition;
        for (int object : quantified.slot().objects()) {
            binding[quantified.slot().index()] = object;
            if (mayHold(quantified.body(), binding, obstacles) != quantified.all()) {
                return !quantified.all();
            }
        }
        return quantified.all();
    }

    public boolean mayHold(Pattern pattern, int[] binding) {
        int variable = pattern.findVariable(binding, vocabulary);
        int value = pattern.value(binding);
        if (value == Vocabulary.FALSE && derived.get(pattern.symbol())) {
            return true;
        }
        boolean falseByDefault = !openWorld && (pattern.negated() || value == Vocabulary.FALSE);
        if (variable == TupleTable.ABSENT) {
            return falseByDefault;
        }
        if (isReached(vocabulary.findFluent(variable, value, pattern.negated()))
                || (falseByDefault && !startsWithValue.get(variable))) {
            return true;
        }
        return pattern.negated()
                && Ints.any(
                        vocabulary.fluentsOf(variable),
                        known -> isReached(known)
                                && !vocabulary.isNegated(known)
                                && visibility.hidden().excludes(known, value));
    }

    /** Whether the fluent holds of a variable that starts without a value. */
    private boolean holdsByDefault(int fluent) {
        int value = vocabulary.valueOf(fluent);
        if (openWorld) {
            return value == Vocabulary.UNSTATED;
        }
        return vocabulary.isExclusion(fluent) || value == Vocabulary.FALSE || value == Vocabulary.NONE;
    }

    private void noteMarker(int fluent) {
        if (vocabulary.isMarker(fluent)) {
            partlyHidden.set(vocabulary.variableOf(fluent));
        }
    }
}
