package dev.baton.agent.task;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntHashSet;
import dev.baton.agent.ints.ByVariable;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.quantity.Threshold;
import dev.baton.agent.sharing.Vocabulary;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The fluents that no step writes, since they follow from the rest of a state: comparisons of numbers, derived facts and met deadlines.
 * All are private, whatever they rest on.
 */
public final class ComputedFacts {
    /** A ground rule. {@code denial} says that its head is false. */
    public record Inference(int[] body, int head, int denial, int stratum) {}

    private final Vocabulary vocabulary;
    private final Map<Integer, Threshold> thresholds = new LinkedHashMap<>();
    private final SortedMap<Integer, List<Inference>> strata = new TreeMap<>();

    /** By computed variable, the variables that it reads directly. */
    private final ByVariable reads = new ByVariable();

    private final BitSet computed = new BitSet();
    private final BitSet derived = new BitSet();
    private final Map<Integer, int[]> inputs = new HashMap<>();

    ComputedFacts(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    void add(int fluent, Threshold threshold) {
        thresholds.put(fluent, threshold);
        note(fluent, threshold.numbers());
    }

    void add(Inference inference) {
        strata.computeIfAbsent(inference.stratum, unused -> new ArrayList<>()).add(inference);
        declare(inference.head);
        note(inference.head, inference.body);
    }

    /** By the fluent that says that one holds. */
    public Map<Integer, Threshold> thresholds() {
        return thresholds;
    }

    public Stream<Inference> inferences() {
        return strata.values().stream().flatMap(List::stream);
    }

    public boolean isComputed(int fluent) {
        return computed.get(vocabulary.variableOf(fluent));
    }

    /** The variables that steps write and that the fluents rest on: their own, unless they are computed. */
    public int[] inputsOf(int[] fluents) {
        IntArrayList all = new IntArrayList();
        for (int fluent : fluents) {
            int variable = vocabulary.variableOf(fluent);
            if (computed.get(variable)) {
                all.add(inputs.computeIfAbsent(variable, this::findInputs));
            } else {
                all.add(variable);
            }
        }
        return Ints.distinct(all);
    }

    /** The same for all the ways to meet a goal. */
    public int[] inputsOf(Goal goal) {
        return goal.options().stream().map(this::inputsOf).reduce(new int[0], Ints::union);
    }

    /** Derives all that follows, in a state in which no derived fact holds yet. */
    public void derive(IntPredicate holds, IntConsumer conclude) {
        for (List<Inference> stratum : strata.values()) {
            for (boolean news = true; news; ) {
                news = false;
                for (Inference inference : stratum) {
                    if (!holds.test(inference.head) && Ints.all(inference.body, holds)) {
                        conclude.accept(inference.head);
                        news = true;
                    }
                }
            }
        }
    }

    /** The {@code #true} fluents of the derived variables. */
    public IntStream derivedFacts() {
        return derived.stream().map(variable -> vocabulary.fluent(variable, Vocabulary.TRUE, false));
    }

    public boolean isDerived(int fluent) {
        return derived.get(vocabulary.variableOf(fluent));
    }

    /** Whether the state alone decides the fluent, and not the path to it. */
    public boolean followsFromState(int fluent) {
        return isDerived(fluent) || thresholds.containsKey(fluent);
    }

    /** For a derived fact, which may turn out to have no rule. */
    void declare(int head) {
        derived.set(vocabulary.variableOf(head));
        computed.set(vocabulary.variableOf(head));
    }

    /** For a fluent that says that others have held together, or whose rule names them. */
    void addSources(int fluent, int[] others) {
        note(fluent, others);
    }

    private void note(int fluent, int[] sources) {
        int variable = vocabulary.variableOf(fluent);
        computed.set(variable);
        Arrays.stream(sources).forEach(source -> reads.add(variable, vocabulary.variableOf(source)));
    }

    private int[] findInputs(int variable) {
        IntHashSet seen = new IntHashSet();
        IntArrayList found = new IntArrayList();
        for (IntArrayList pending = IntArrayList.from(variable); !pending.isEmpty(); ) {
            int next = pending.removeLast();
            if (!computed.get(next)) {
                found.add(next);
            } else if (seen.add(next)) {
                pending.add(reads.get(next));
            }
        }
        return Ints.distinct(found);
    }
}
