package dev.baton.agent.forward.state;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.ints.Bits;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.message.NumberChange;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Measures;
import dev.baton.agent.task.Measures.Deadline;
import dev.baton.agent.task.Measures.PricedGoal;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Placement;
import dev.baton.agent.task.Task;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * Packs what one agent knows of a state into the leading words of an int array: a bit for each fluent of each dynamic
 * variable, with a variable's bits side by side. In a closed world a false fact gets a bit only if a condition asks for it. {@link StateNumbers} follow the bits.
 *
 * <p>States change by <em>knowledge</em>: a list of fluents that replaces all that was known of their variables. An
 * assignment is knowledge as it stands, and so is what a peer says of a step or a state.
 */
public final class StateLayout {
    private static final int NO_BIT = -1;

    private final Task task;
    private final Vocabulary vocabulary;
    private final int[] bitOf;
    private final int[] fluentAt;
    private final int[] firstBit;
    private final int[] endBit;
    private final int[][] impliedBits;
    private final int[] everyBit;
    private final StateNumbers numbers;
    private final boolean classical;

    StateLayout(Task task) {
        this.task = task;
        this.vocabulary = task.vocabulary();
        expectMarkersOfRetractions();
        bitOf = new int[vocabulary.fluentCount()];
        Arrays.fill(bitOf, NO_BIT);
        firstBit = new int[vocabulary.variableCount()];
        endBit = new int[vocabulary.variableCount()];
        BitSet asked = askedFluents();
        IntArrayList fluents = new IntArrayList();
        for (int variable : task.dynamicVariables()) {
            firstBit[variable] = fluents.size();
            for (int fluent : Ints.filter(vocabulary.fluentsOf(variable), fluent -> needsBit(fluent, asked))) {
                bitOf[fluent] = fluents.size();
                fluents.add(fluent);
            }
            endBit[variable] = fluents.size();
        }
        fluentAt = fluents.toArray();
        impliedBits = new int[fluentAt.length][];
        Arrays.setAll(
                impliedBits,
                bit -> Arrays.stream(task.exclusionsFrom(fluentAt[bit]))
                        .map(this::bitOf)
                        .toArray());
        everyBit = mask(fluent -> true);
        numbers = new StateNumbers(task, this);
        classical = task.measures().isClassical();
    }

    public StateNumbers numbers() {
        return numbers;
    }

    /** The length of a state without its {@link Tokens}. */
    int length() {
        return delayWord() + (task.measures().isTemporal() ? 1 : 0);
    }

    /** In a temporal task, the word that tells apart states in which running actions began at different times. */
    public int delayWord() {
        return words() + 2 * numbers.all().length;
    }

    int words() {
        return Bits.wordsFor(fluentAt.length);
    }

    public int bits() {
        return fluentAt.length;
    }

    public boolean hasBit(int fluent) {
        return fluent < bitOf.length && bitOf[fluent] != NO_BIT;
    }

    int bitOf(int fluent) {
        return bitOf[fluent];
    }

    int fluentAt(int bit) {
        return fluentAt[bit];
    }

    /** The bits of the fluents that pass. */
    public int[] mask(IntPredicate fluents) {
        int[] mask = new int[words()];
        for (int bit = 0; bit < fluentAt.length; bit++) {
            if (fluents.test(fluentAt[bit])) {
                Bits.set(mask, bit);
            }
        }
        return mask;
    }

    public int[] initialState() {
        int[] state = Arrays.copyOf(mask(task::holdsInitially), length());
        numbers.initialize(state);
        return state;
    }

    /** For the fluents of this agent's own conditions and goals. */
    public boolean holds(int[] state, int fluent) {
        return Bits.get(state, bitOf[fluent]);
    }

    public boolean holdAll(int[] state, int[] fluents) {
        for (int fluent : fluents) {
            if (!holds(state, fluent)) {
                return false;
            }
        }
        return true;
    }

    public boolean meets(int[] state, Goal goal) {
        for (int[] option : goal.options()) {
            if (holdAll(state, option)) {
                return true;
            }
        }
        return false;
    }

    /** The first of a met goal's options that holds. */
    public int[] optionMet(int[] state, Goal goal) {
        return goal.options().stream()
                .filter(option -> holdAll(state, option))
                .findFirst()
                .orElseThrow();
    }

    public void forEachFluent(int[] state, IntConsumer visitor) {
        forEachFluent(state, everyBit, visitor);
    }

    public void forEachFluent(int[] state, int[] mask, IntConsumer visitor) {
        Bits.forEach(state, mask, bit -> visitor.accept(fluentAt[bit]));
    }

    /** Takes a step, with all that follows from it. */
    public void advance(int[] state, int[] knowledge, List<NumberChange> changes) {
        learn(state, knowledge);
        if (!classical) {
            numbers.follow(state, knowledge, changes);
        }
    }

    /** The same, for one who takes each deadline to be met as soon as its goal holds. */
    public void advanceUntimed(int[] state, PathStep step) {
        advance(state, step.knowledge(), step.numbers());
        if (classical) {
            return;
        }
        for (Deadline deadline : task.measures().deadlines()) {
            if (meets(state, deadline.goal())) {
                learn(state, new int[] {deadline.met()});
            }
        }
    }

    public void learn(int[] state, int[] knowledge) {
        for (int fluent : knowledge) {
            int variable = vocabulary.variableOf(fluent);
            if (variable < firstBit.length) {
                forget(state, variable);
            }
        }
        for (int fluent : knowledge) {
            if (hasBit(fluent)) {
                Bits.set(state, bitOf[fluent]);
                for (int implied : impliedBits[bitOf[fluent]]) {
                    Bits.set(state, implied);
                }
            }
        }
    }

    void forget(int[] state, int variable) {
        Bits.clear(state, firstBit[variable], endBit[variable]);
    }

    /** The fluents of the variable that hold, without the exclusions that follow from a value. */
    int[] knowledgeOf(int[] state, int variable) {
        int[] known = Ints.filter(vocabulary.fluentsOf(variable), fluent -> hasBit(fluent) && holds(state, fluent));
        if (known.length == 0) {
            return Ints.filter(vocabulary.fluentsOf(variable), this::isFalseByDefault);
        }
        boolean hasValue = Ints.any(known, vocabulary::isValue);
        return hasValue ? Ints.filter(known, fluent -> !vocabulary.isExclusion(fluent)) : known;
    }

    /** Whether another agent may know more of the variable than this one, which has no value for it. */
    boolean isObscured(int[] state, int variable) {
        return task.hidden().leaveValueOpen(knowledgeOf(state, variable));
    }

    /** The knowledge that turns one state into the other. */
    public int[] difference(int[] from, int[] to) {
        int[] changed = new int[words()];
        Arrays.setAll(changed, word -> from[word] ^ to[word]);
        IntArrayList knowledge = new IntArrayList();
        Bits.forEach(changed, everyBit, bit -> knowledge.add(knowledgeOf(to, vocabulary.variableOf(fluentAt[bit]))));
        return Ints.distinct(knowledge);
    }

    private boolean needsBit(int fluent, BitSet asked) {
        return vocabulary.valueOf(fluent) != Vocabulary.UNSTATED
                && vocabulary.valueOf(fluent) != Vocabulary.WHOLE
                && (asked.get(fluent) || !isFalseByDefault(fluent));
    }

    private boolean isFalseByDefault(int fluent) {
        return !task.isOpenWorld() && vocabulary.valueOf(fluent) == Vocabulary.FALSE;
    }

    private BitSet askedFluents() {
        BitSet asked = new BitSet();
        for (Operator operator : task.operators()) {
            for (int fluent : operator.preconditions()) {
                asked.set(fluent);
            }
            operator.conditionalEffects()
                    .forEach(effect -> Arrays.stream(effect.condition()).forEach(asked::set));
            if (operator.part() instanceof Placement.Whole whole) {
                Arrays.stream(Ints.concat(whole.invariant(), whole.end().preconditions()))
                        .forEach(asked::set);
            }
        }
        Measures measures = task.measures();
        measures.computed()
                .inferences()
                .forEach(rule -> Arrays.stream(rule.body()).forEach(asked::set));
        Stream.of(
                        task.goals().stream(),
                        task.privateGoals().stream(),
                        measures.invariants().stream(),
                        measures.deadlines().stream().map(Deadline::goal),
                        measures.preferences().stream().map(PricedGoal::goal))
                .flatMap(Function.identity())
                .flatMap(goal -> goal.options().stream())
                .flatMapToInt(Arrays::stream)
                .forEach(asked::set);
        return asked;
    }

    /** Whoever retracts a value passes on all that it knows of the variable, and may have to withhold some of that. */
    private void expectMarkersOfRetractions() {
        for (int variable : task.dynamicVariables()) {
            if (Ints.any(vocabulary.fluentsOf(variable), task::isRetraction)) {
                task.hidden().expectSecrecyMarkers(variable);
            }
        }
    }
}
