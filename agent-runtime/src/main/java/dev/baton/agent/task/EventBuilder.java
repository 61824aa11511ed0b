package dev.baton.agent.task;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.language.Arithmetic;
import dev.baton.agent.language.Update;
import dev.baton.agent.quantity.Amount;
import dev.baton.agent.quantity.Change;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.lifted.Condition;
import dev.baton.agent.task.lifted.Pattern;
import dev.baton.agent.task.lifted.Schema;
import dev.baton.agent.task.lifted.Slot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Grounds what happens at one instant: a plain action, or the start or the end of a durative one. */
final class EventBuilder {
    private final BuildContext context;
    private final Vocabulary vocabulary;
    private final Schema schema;
    private final int[] binding;
    private final IntArrayList certain = new IntArrayList();
    private final List<Operator.ConditionalEffect> conditional = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();
    private double cost;

    EventBuilder(BuildContext context, Grounder.Instance instance) {
        this.context = context;
        this.vocabulary = context.vocabulary();
        this.schema = instance.schema();
        this.binding = instance.binding();
    }

    /** Adds consequences. {@code start} is this builder, unless they belong to the end of a durative action. */
    EventBuilder with(List<Schema.Consequence> consequences, EventBuilder start) {
        for (Schema.Consequence consequence : consequences) {
            Slot.forEachFilling(consequence.slots(), binding, () -> add(consequence, start));
        }
        return this;
    }

    /** An operator without preconditions. Empty if its effects give one variable two values, or an amount is undefined. */
    Optional<Operator> build() {
        if (!changes.isEmpty()
                && changes.stream()
                        .anyMatch(change ->
                                change.amount() instanceof Amount.Fixed fixed && Double.isNaN(fixed.value()))) {
            return Optional.empty();
        }
        int[] arguments = Arrays.copyOf(binding, schema.parameters().size());
        return Effects.settle(Ints.distinct(certain), context.visibility())
                .map(effects -> new Operator(
                        schema.action().name(),
                        arguments,
                        BuildContext.NO_FLUENTS,
                        effects,
                        List.copyOf(conditional),
                        List.copyOf(changes),
                        cost,
                        null));
    }

    private void add(Schema.Consequence consequence, EventBuilder start) {
        // A trigger that only peers could know to hold never fires. It stays, so that search can see the doubt.
        boolean mayFire = context.reachability().mayHold(consequence.condition(), binding);
        for (int[] trigger : triggersOf(consequence, start)) {
            int[] effects = mayFire ? context.groundDynamic(consequence.effects(), binding) : BuildContext.NO_FLUENTS;
            List<Change> onNumbers = mayFire && !context.isClassical() ? changesOf(consequence) : List.of();
            if (trigger.length == 0) {
                certain.add(effects);
                changes.addAll(onNumbers);
                cost += context.isClassical() ? costOf(consequence).constant() : 0;
            } else if (effects.length > 0 || !onNumbers.isEmpty() || !mayFire) {
                int[] net = context.visibility().hidden().withMarkers(Effects.withoutOverridden(effects, vocabulary));
                conditional.add(new Operator.ConditionalEffect(trigger, net, onNumbers));
            }
        }
    }

    private List<int[]> triggersOf(Schema.Consequence consequence, EventBuilder start) {
        List<int[]> now = context.normalForm()
                .ofTrigger(consequence.condition(), binding, schema.action().name());
        if (now.size() > 1 && !context.isClassical() && !changesOf(consequence).isEmpty()) {
            // Two of the ways may hold at once, and the numbers must change only once.
            now = List.of(new int[] {context.anyOf(now, describe("condition"))});
        }
        Condition earlier = consequence.earlier();
        List<int[]> before = earlier == null
                ? NormalForm.ALWAYS
                : context.normalForm()
                        .ofTrigger(earlier, binding, schema.action().name());
        if (before.isEmpty() || before.get(0).length == 0) {
            return before.isEmpty() ? before : now;
        }
        int[] memo = {context.variables().add(describe("condition at start"), false)};
        before.forEach(option -> start.conditional.add(new Operator.ConditionalEffect(option, memo, List.of())));
        certain.add(context.variables().denial(memo[0]));
        return now.stream().map(option -> Ints.union(option, memo)).toList();
    }

    private String describe(String what) {
        return what + " " + context.nextSerial() + " of " + schema.action().name();
    }

    private List<Change> changesOf(Schema.Consequence consequence) {
        NumberTable numbers = context.numbers();
        List<Change> found = new ArrayList<>();
        if (consequence.fixedCost() != 0 || !consequence.costs().isEmpty()) {
            found.add(numbers.change(Update.Kind.INCREASE, context.totalCost(), costOf(consequence)));
        }
        for (Schema.NumberEffect update : consequence.updates()) {
            found.add(numbers.change(
                    update.kind(),
                    update.target().ground(binding, vocabulary),
                    numbers.ground(update.amount(), binding)));
        }
        return found;
    }

    private Amount costOf(Schema.Consequence consequence) {
        Amount sum = new Amount.Fixed(consequence.fixedCost());
        for (Pattern function : consequence.costs()) {
            sum = Amount.of(Arithmetic.PLUS, sum, context.numbers().costOf(function, binding));
        }
        return sum;
    }
}
