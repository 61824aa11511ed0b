package dev.baton.agent.forward.state;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.language.Arithmetic;
import dev.baton.agent.message.NumberChange;
import dev.baton.agent.quantity.Change;
import dev.baton.agent.quantity.Decimals;
import dev.baton.agent.quantity.Length;
import dev.baton.agent.quantity.Ticks;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Effects;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Placement;
import dev.baton.agent.task.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out what an operator does in a state in which its preconditions hold. */
public final class Outcomes {
    /** A sum of many smaller amounts cannot overflow. */
    private static final double LARGEST_TO_COUNT = 1e300;

    private final Task task;
    private final Vocabulary vocabulary;
    private final StateLayout layout;
    private final StateNumbers numbers;
    private boolean cutOff;

    Outcomes(Task task, StateLayout layout) {
        this.task = task;
        this.vocabulary = task.vocabulary();
        this.layout = layout;
        this.numbers = layout.numbers();
    }

    /**
     * Null if the operator cannot be taken after all: its effects clash, one depends on a value that this agent is not
     * told, a number or its duration is undefined, or it breaks what it needs while it lasts.
     */
    public @Nullable PathStep of(Operator operator, int[] state) {
        if (operator.part() instanceof Placement.Whole whole) {
            return ofWhole(operator, whole, state);
        } else if (operator.part() instanceof Placement.Start start) {
            cutOff |= layout.holds(state, start.running());
            Length length = layout.holds(state, start.running())
                    ? null
                    : start.duration().lengthIn(numbers.in(state));
            PathStep step = length == null ? null : ofEvent(operator, state, length);
            return step != null && layout.holdAll(after(state, step), start.invariant()) ? step : null;
        }
        return ofEvent(operator, state, Length.NONE);
    }

    /** Whether an operator that might have led to a plan was passed over, or what one leaves true was lost track of. */
    public boolean hasCutOff() {
        return cutOff;
    }

    /** Whether it always has the same effects on facts. */
    public boolean isPlain(Operator operator) {
        return operator.conditionalEffects().isEmpty() && !Ints.any(operator.effects(), vocabulary::isExclusion);
    }

    private @Nullable PathStep ofWhole(Operator operator, Placement.Whole whole, int[] state) {
        Length length = whole.duration().lengthIn(numbers.in(state));
        PathStep start = length == null ? null : ofEvent(whole.start(), state, length);
        if (start == null) {
            return null;
        }
        int[] during = after(state, start);
        PathStep end = layout.holdAll(during, whole.invariant())
                        && layout.holdAll(during, whole.end().preconditions())
                ? ofEvent(whole.end(), during, start.length())
                : null;
        if (end == null) {
            return null;
        }
        List<NumberChange> changes = new ArrayList<>(start.numbers());
        end.numbers().forEach(change -> append(changes, change));
        return new PathStep(
                operator, Effects.inTurn(start.knowledge(), end.knowledge(), vocabulary), changes, start.length());
    }

    private @Nullable PathStep ofEvent(Operator event, int[] state, Length length) {
        int[] effects = event.effects();
        List<Change> changes = event.changes();
        for (Operator.ConditionalEffect conditional : event.conditionalEffects()) {
            if (layout.holdAll(state, conditional.condition())) {
                effects = Ints.union(effects, conditional.effects());
                changes = conditional.changes().isEmpty()
                        ? changes
                        : Stream.concat(changes.stream(), conditional.changes().stream())
                                .toList();
            } else if (!Ints.any(conditional.condition(), fluent -> certainlyFails(state, fluent))) {
                cutOff = true;
                return null;
            }
        }
        int[] knowledge = isPlain(event)
                ? effects
                : task.netEffects(effects)
                        .map(net -> withRetractionsResolved(net, state))
                        .orElse(null);
        List<NumberChange> amounts = changes.isEmpty() ? List.of() : amountsOf(changes, state, length);
        return knowledge == null || amounts == null ? null : new PathStep(event, knowledge, amounts, length);
    }

    /** Null if one is undefined, or if a number is set and changed in another way at the same instant. */
    private @Nullable List<NumberChange> amountsOf(List<Change> changes, int[] state, Length length) {
        List<NumberChange> amounts = new ArrayList<>(changes.size());
        for (Change change : changes) {
            for (NumberChange other : amounts) {
                if (other.number() == change.number() && (other.sets() || change.sets())) {
                    return null;
                }
            }
            double amount = change.amount().valueIn(numbers.in(state), Ticks.inUnits(length.shortest()));
            append(amounts, new NumberChange(change.number(), change.sets(), amount));
        }
        for (NumberChange change : amounts) {
            if (numbers.tracks(change.number())
                    ? Double.isNaN(numbers.valueAfter(state, change))
                    : !(Math.abs(change.amount()) < LARGEST_TO_COUNT)) {
                return null;
            }
        }
        return amounts;
    }

    /** Adds a change that follows the others, and keeps one for each number. */
    private static void append(List<NumberChange> changes, NumberChange next) {
        for (int place = 0; place < changes.size(); place++) {
            NumberChange earlier = changes.get(place);
            if (earlier.number() == next.number()) {
                double sum = Decimals.apply(Arithmetic.PLUS, earlier.amount(), next.amount());
                changes.set(place, next.sets() ? next : new NumberChange(next.number(), earlier.sets(), sum));
                return;
            }
        }
        changes.add(next);
    }

    private int[] after(int[] state, PathStep step) {
        int[] next = state.clone();
        layout.advance(next, step.knowledge(), step.numbers());
        return next;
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
