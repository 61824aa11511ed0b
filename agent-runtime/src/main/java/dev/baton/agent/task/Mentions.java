package dev.baton.agent.task;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.ints.TupleTable;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.lifted.Condition;
import dev.baton.agent.task.lifted.Schema;
import dev.baton.agent.task.lifted.Slot;
import java.util.List;

/**
 * Finds the changing variables that conditions name. An operator needs only one way to meet a disjunction, but PDDL 2.1
 * lets nothing that it names change at the instant of its event.
 */
final class Mentions {
    private final BuildContext context;
    private final int[] binding;
    private final IntArrayList fluents = new IntArrayList();

    Mentions(BuildContext context, int[] binding) {
        this.context = context;
        this.binding = binding;
    }

    /** Passes over a mere conjunction of stated facts and comparisons, all of which is in each operator. */
    Mentions in(Condition condition) {
        if (hasChoice(condition)) {
            add(condition);
        }
        return this;
    }

    /** Passes over nothing. */
    Mentions inBodyOf(Schema rule) {
        rule.joined().forEach(pattern -> add(new Condition.Literal(pattern)));
        add(rule.rest());
        return this;
    }

    Mentions inTriggers(List<Schema.Consequence> consequences) {
        consequences.forEach(one -> Slot.forEachFilling(one.slots(), binding, () -> in(one.condition())));
        return this;
    }

    /** What the effects at the end of an action ask of its start. */
    Mentions inEarlierTriggers(List<Schema.Consequence> consequences) {
        for (Schema.Consequence consequence : consequences) {
            Condition earlier = consequence.earlier();
            if (earlier != null) {
                Slot.forEachFilling(consequence.slots(), binding, () -> add(earlier));
            }
        }
        return this;
    }

    /** One for each variable. */
    int[] fluents() {
        return Ints.distinct(fluents);
    }

    /** With those that computed facts rest on in their place. */
    int[] variables() {
        return context.computed().inputsOf(fluents());
    }

    private boolean hasChoice(Condition condition) {
        if (condition instanceof Condition.Literal literal) {
            return isDerived(literal);
        } else if (condition instanceof Condition.Junction junction) {
            return !junction.all() || junction.parts().stream().anyMatch(this::hasChoice);
        }
        return condition instanceof Condition.Quantified some && (!some.all() || hasChoice(some.body()));
    }

    private boolean isDerived(Condition.Literal literal) {
        return context.reachability().derives(literal.pattern().symbol());
    }

    private void add(Condition condition) {
        if (condition instanceof Condition.Literal literal && isDerived(literal)) {
            int head = context.vocabulary()
                    .withValue(literal.pattern().ground(binding, context.vocabulary()), Vocabulary.TRUE);
            context.ruleMentions().note(head);
            fluents.add(head);
        } else if (condition instanceof Condition.Literal literal) {
            int variable = literal.pattern().findVariable(binding, context.vocabulary());
            if (variable != TupleTable.ABSENT && context.variables().dynamic().get(variable)) {
                fluents.add(context.vocabulary().fluentsOf(variable)[0]);
            }
        } else if (condition instanceof Condition.Comparison comparison) {
            fluents.add(context.numbers().ground(comparison, binding).numbers());
        } else if (condition instanceof Condition.Junction junction) {
            junction.parts().forEach(this::add);
        } else if (condition instanceof Condition.Quantified quantified) {
            for (int object : quantified.slot().objects()) {
                binding[quantified.slot().index()] = object;
                add(quantified.body());
            }
        }
    }
}
