package dev.baton.agent.forward.state;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.ints.Bits;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.quantity.Length;
import dev.baton.agent.quantity.Touch;
import dev.baton.agent.task.Footprints;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Placement;
import dev.baton.agent.task.Task;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which of an agent's operators apply in a state, and what each then does. */
public final class Successors {
    private final Task task;
    private final Outcomes outcomes;
    private final StateLayout layout;
    private final List<Operator> operators;
    /** Each operator is filed under the one of its preconditions that the fewest others have. */
    private final IntArrayList[] filedUnder;

    private final IntArrayList unconditional = new IntArrayList();
    private final int[] filingBits;
    /** The operators that always do the same, and those that read or write a variable that a peer has. */
    private final BitSet plain = new BitSet();

    private final BitSet shared = new BitSet();

    /** The variables of the deadlines that a peer's step may meet. What changes them cannot wait until after that step. */
    private final BitSet besideShared = new BitSet();

    Successors(Task task, StateLayout layout, Outcomes outcomes) {
        this.task = task;
        this.outcomes = outcomes;
        this.layout = layout;
        this.operators = task.operators();
        task.measures().deadlines().stream()
                .map(deadline -> task.measures().computed().inputsOf(deadline.goal()))
                .filter(variables -> Ints.any(variables, this::isLinked))
                .flatMapToInt(Arrays::stream)
                .forEach(besideShared::set);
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
            plain.set(index, task.measures().isClassical() && outcomes.isPlain(operators.get(index)));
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

    /** Changes the state by an applicable operator. Null if that has no {@linkplain Outcomes#of outcome}. */
    public @Nullable PathStep take(int index, int[] state) {
        Operator operator = operators.get(index);
        PathStep step = plain.get(index)
                ? new PathStep(operator, operator.effects(), List.of(), Length.NONE)
                : outcomes.of(operator, state);
        if (step != null) {
            layout.advance(state, step.knowledge(), step.numbers());
        }
        return step;
    }

    public boolean isShared(int index) {
        return shared.get(index);
    }

    private boolean touchesShared(Operator operator) {
        return !Ints.all(operator.preconditions(), task.visibility()::isPrivate)
                || !Ints.all(operator.effects(), task.visibility()::isPrivate)
                || !operator.conditionalEffects().isEmpty()
                || (!task.measures().isClassical()
                        && Ints.any(
                                variablesOf(operator), variable -> isLinked(variable) || besideShared.get(variable)));
    }

    private boolean isLinked(int variable) {
        return !task.visibility().linkedTo(variable).isEmpty();
    }

    /** Those that it reads or writes. */
    public int[] variablesOf(Operator operator) {
        Placement placement = operator.placement();
        Footprints footprints = task.measures().footprints();
        return placement == null
                ? Ints.concat(footprints.readBy(operator), footprints.writtenBy(operator))
                : placement.touches().stream().mapToInt(Touch::variable).toArray();
    }
}
