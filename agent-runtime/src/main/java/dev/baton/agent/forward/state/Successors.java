package dev.baton.agent.forward.state;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.ints.Bits;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Task;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which of an agent's operators apply in a state, and what each then does. */
public final class Successors {
    private final Task task;
    private final Vocabulary vocabulary;
    private final StateLayout layout;
    private final List<Operator> operators;
    /** Each operator is filed under the one of its preconditions that the fewest others have. */
    private final IntArrayList[] filedUnder;

    private final IntArrayList unconditional = new IntArrayList();
    private final int[] filingBits;
    /** The operators that always do the same, and those that read or write a variable that a peer has. */
    private final BitSet plain = new BitSet();

    private final BitSet shared = new BitSet();
    private boolean cutOff;

    Successors(Task task, StateLayout layout) {
        this.task = task;
        this.vocabulary = task.vocabulary();
        this.layout = layout;
        this.operators = task.operators();
        int[] uses = new int[layout.bits()];
        for (Operator operator : operators) {
            for (int fluent : operator.preconditions()) {
                uses[layout.bitOf(fluent)]++;
            }
        }
        filedUnder = new IntArrayList[layout.bits()];
        Arrays.setAll(filedUnder, bit -> new IntArrayList(0));
        for (int index = 0; index < operators.size(); index++) {
            int rarest = -1;
            for (int fluent : operators.get(index).preconditions()) {
                if (rarest < 0 || uses[layout.bitOf(fluent)] < uses[rarest]) {
                    rarest = layout.bitOf(fluent);
                }
            }
            (rarest < 0 ? unconditional : filedUnder[rarest]).add(index);
            plain.set(index, isPlain(operators.get(index)));
            shared.set(index, touchesShared(operators.get(index)));
        }
        filingBits = layout.mask(fluent -> !filedUnder[layout.bitOf(fluent)].isEmpty());
    }

    /** Replaces the list's content with the indexes of the operators whose preconditions hold. */
    public void findApplicable(int[] state, IntArrayList applicable) {
        applicable.elementsCount = 0;
        applicable.addAll(unconditional);
        Bits.forEach(state, filingBits, bit -> {
            IntArrayList filed = filedUnder[bit];
            for (int i = 0; i < filed.size(); i++) {
                if (layout.holdAll(state, operators.get(filed.get(i)).preconditions())) {
                    applicable.add(filed.get(i));
                }
            }
        });
    }

    /** Changes the state by an applicable operator. False if that has no {@link #outcome}. */
    public boolean take(int index, int[] state) {
        Operator operator = operators.get(index);
        int[] knowledge = plain.get(index) ? operator.effects() : outcome(operator, state);
        if (knowledge != null) {
            layout.learn(state, knowledge);
        }
        return knowledge != null;
    }

    public boolean isShared(int index) {
        return shared.get(index);
    }

    /**
     * The knowledge that an applicable operator leaves behind. Null if it cannot be taken after all: its effects clash,
     * or one depends on a value that this agent is not told.
     */
    public int @Nullable [] outcome(Operator operator, int[] state) {
        if (isPlain(operator)) {
            return operator.effects();
        }
        int[] effects = operator.effects();
        for (Operator.ConditionalEffect conditional : operator.conditionalEffects()) {
            if (layout.holdAll(state, conditional.condition())) {
                effects = Ints.union(effects, conditional.effects());
            } else if (!Ints.any(conditional.condition(), fluent -> certainlyFails(state, fluent))) {
                cutOff = true;
                return null;
            }
        }
        return task.netEffects(effects)
                .map(net -> withRetractionsResolved(net, state))
                .orElse(null);
    }

    /** Whether a hidden value ever made this agent pass over an operator, or lose track of what one leaves true. */
    public boolean hasCutOff() {
        return cutOff;
    }

    private boolean isPlain(Operator operator) {
        return operator.conditionalEffects().isEmpty() && !Ints.any(operator.effects(), vocabulary::isExclusion);
    }

    private boolean touchesShared(Operator operator) {
        return !Ints.all(operator.preconditions(), task.visibility()::isPrivate)
                || !Ints.all(operator.effects(), task.visibility()::isPrivate)
                || !operator.conditionalEffects().isEmpty();
    }

    private boolean certainlyFails(int[] state, int fluent) {
        if (layout.holds(state, fluent)) {
            return false;
        }
        int variable = vocabulary.variableOf(fluent);
        return !layout.isObscured(state, variable)
                || Ints.any(
                        layout.knowledgeOf(state, variable),
                        known -> vocabulary.isValue(fluent) && task.hidden().rulesOut(known, fluent));
    }

    private int[] withRetractionsResolved(int[] effects, int[] state) {
        IntArrayList knowledge = new IntArrayList();
        knowledge.add(Ints.filter(effects, vocabulary::isValue));
        int[] retractions = Ints.filter(effects, vocabulary::isExclusion);
        for (int retraction : Ints.filter(retractions, fluent -> !layout.holds(state, fluent))) {
            int variable = vocabulary.variableOf(retraction);
            int[] before = layout.knowledgeOf(state, variable);
            knowledge.add(Ints.filter(retractions, other -> vocabulary.variableOf(other) == variable));
            if (layout.isObscured(state, variable)) {
                knowledge.add(task.hidden().secrecyMarker(variable));
            } else {
                knowledge.add(Ints.filter(before, vocabulary::isExclusion));
            }
        }
        int[] resolved = task.hidden().withMarkers(Ints.distinct(knowledge));
        // Where a value is hidden, a retraction wipes out what some agent knew and is still true.
        cutOff |= Ints.any(
                resolved,
                fluent -> task.hidden().isSecrecyMarker(fluent)
                        && Ints.any(
                                retractions, other -> vocabulary.variableOf(other) == vocabulary.variableOf(fluent)));
        return resolved;
    }
}
