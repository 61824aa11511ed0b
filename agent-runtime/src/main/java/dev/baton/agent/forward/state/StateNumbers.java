package dev.baton.agent.forward.state;

import com.carrotsearch.hppc.IntObjectHashMap;
import dev.baton.agent.ints.Bits;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.language.Arithmetic;
import dev.baton.agent.message.NumberChange;
import dev.baton.agent.quantity.Decimals;
import dev.baton.agent.quantity.Threshold;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Measures;
import dev.baton.agent.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Keeps the numbers of a state, two words each, and the bits that are computed from the rest of it. */
public final class StateNumbers {
    private static final int UNTRACKED = -1;

    /** A comparison, and the bit that says whether it holds. */
    private record Watcher(Threshold threshold, int bit) {}

    private final StateLayout layout;
    private final Measures measures;
    private final Vocabulary vocabulary;
    private final int[] numbers;
    private final int[] wordOf;
    private final IntObjectHashMap<List<Watcher>> watchers = new IntObjectHashMap<>();
    private final int[] denials;

    /** The variables that derived facts rest on. */
    private final BitSet premises = new BitSet();

    /** The numbers lie after the layout's bits. */
    StateNumbers(Task task, StateLayout layout) {
        this.layout = layout;
        this.measures = task.measures();
        this.vocabulary = task.vocabulary();
        this.numbers = measures.numbers();
        this.wordOf = new int[Arrays.stream(numbers).max().orElse(-1) + 1];
        Arrays.fill(wordOf, UNTRACKED);
        for (int place = 0; place < numbers.length; place++) {
            wordOf[numbers[place]] = layout.words() + 2 * place;
            watchers.put(numbers[place], new ArrayList<>());
        }
        measures.computed()
                .thresholds()
                .forEach((fluent, threshold) -> Arrays.stream(threshold.numbers())
                        .forEach(number -> watchers.get(number).add(new Watcher(threshold, layout.bitOf(fluent)))));
        int[] heads = measures.computed().derivedFacts().toArray();
        this.denials = Arrays.stream(heads)
                .map(head -> vocabulary.withValue(head, Vocabulary.FALSE))
                .toArray();
        Arrays.stream(measures.computed().inputsOf(heads)).forEach(premises::set);
    }

    /** The numbers that states keep track of. */
    public int[] all() {
        return numbers;
    }

    public boolean tracks(int number) {
        return number < wordOf.length && wordOf[number] != UNTRACKED;
    }

    /** NaN while it is undefined. */
    public double valueOf(int[] state, int number) {
        int word = wordOf[number];
        return Double.longBitsToDouble((long) state[word] << 32 | Integer.toUnsignedLong(state[word + 1]));
    }

    public IntToDoubleFunction in(int[] state) {
        return number -> valueOf(state, number);
    }

    /** NaN if the change leaves the number undefined. */
    double valueAfter(int[] state, NumberChange change) {
        return change.sets()
                ? change.amount()
                : Decimals.apply(Arithmetic.PLUS, valueOf(state, change.number()), change.amount());
    }

    /** The changes that turn the numbers of one state into those of the other. */
    public List<NumberChange> difference(int[] from, int[] to) {
        List<NumberChange> changes = new ArrayList<>();
        for (int number : numbers) {
            if (Double.compare(valueOf(from, number), valueOf(to, number)) != 0) {
                changes.add(new NumberChange(number, true, valueOf(to, number)));
            }
        }
        return changes;
    }

    /** The words of the numbers that pass. */
    IntStream wordsOf(IntPredicate wanted) {
        return Arrays.stream(numbers)
                .filter(wanted)
                .flatMap(number -> IntStream.of(wordOf[number], wordOf[number] + 1));
    }

    void initialize(int[] state) {
        Arrays.stream(numbers).forEach(number -> store(state, number, measures.initialValueOf(number)));
    }

    /** Completes a step whose knowledge the state has learned. */
    void follow(int[] state, int[] knowledge, List<NumberChange> changes) {
        boolean affectsRules = denials.length > 0 && Ints.any(knowledge, this::isPremise);
        for (NumberChange change : changes) {
            if (tracks(change.number())) {
                store(state, change.number(), valueAfter(state, change));
                affectsRules |= isPremise(change.number());
            }
        }
        for (NumberChange change : changes) {
            if (tracks(change.number())) {
                compare(state, change.number());
            }
        }
        if (affectsRules) {
            layout.learn(state, denials);
            measures.computed()
                    .derive(fluent -> layout.holds(state, fluent), head -> layout.learn(state, new int[] {head}));
        }
    }

    private void compare(int[] state, int number) {
        IntToDoubleFunction values = in(state);
        for (Watcher watcher : watchers.get(number)) {
            if (watcher.threshold.holdsIn(values)) {
                Bits.set(state, watcher.bit);
            } else {
                Bits.clear(state, watcher.bit, watcher.bit + 1);
            }
        }
    }

    private boolean isPremise(int fluent) {
        return premises.get(vocabulary.variableOf(fluent));
    }

    private void store(int[] state, int number, double value) {
        long bits = Double.doubleToLongBits(value + 0.0);
        state[wordOf[number]] = (int) (bits >>> 32);
        state[wordOf[number] + 1] = (int) bits;
    }
}
