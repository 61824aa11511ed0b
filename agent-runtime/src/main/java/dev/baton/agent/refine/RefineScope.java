package dev.baton.agent.refine;

import dev.baton.agent.ints.Ints;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.message.GivensMessage;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Placement;
import dev.baton.agent.task.Task;
import dev.baton.schema.Trait;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Settles whether {@code refine} can take a task: its steps must be whole, and its states hold nothing but facts. */
final class RefineScope {
    private static final Map<Trait, String> REFUSED = Map.of(
            Trait.DEADLINES, "deadlines or timed literals",
            Trait.CONSTRAINTS, "constraints",
            Trait.PREFERENCES, "preferences",
            Trait.RULES, "derived predicates",
            Trait.CHANGING_NUMBERS, "numbers that actions change and read",
            Trait.OVERLAPS, "durative actions that cannot be taken as single steps");

    private RefineScope() {}

    /** Takes a phase unless the task is classical. All agents throw the same {@link InputException}, or none does. */
    static Turn<Task> admit(Task task, boolean withPlugIns) {
        if (task.measures().isClassical()) {
            return Turn.done(task);
        }
        return Turn.exchange(GivensMessage.of(traitsOf(task))).map(inbox -> {
            List<String> refused = REFUSED.entrySet().stream()
                    .filter(trait -> inbox.any(message -> message.has(trait.getKey())))
                    .sorted(Map.Entry.comparingByKey())
                    .map(Map.Entry::getValue)
                    .toList();
            if (!refused.isEmpty()) {
                throw new InputException(
                        "error: the strategy refine cannot plan with " + String.join(", nor with ", refused)
                                + "; use the strategy forward" + (withPlugIns ? ", without plug-ins" : ""));
            }
            return task;
        });
    }

    /** Whether the operator is a durative action whose start undoes what it needs later. */
    static boolean defeatsItself(Operator operator, Task task) {
        if (!(operator.part() instanceof Placement.Whole whole)) {
            return false;
        }
        int[] early = whole.start().effects();
        return Ints.any(
                Ints.union(whole.invariant(), whole.end().preconditions()),
                need -> shareVariable(early, new int[] {need}, task)
                        && !Ints.any(early, effect -> task.hidden().entails(effect, need)));
    }

    private static Set<Trait> traitsOf(Task task) {
        Set<Trait> traits = EnumSet.copyOf(task.measures().groundwork().traits());
        if (task.measures().numbers().length > 0
                || task.operators().stream()
                        .flatMap(Operator::possibleChanges)
                        .anyMatch(change -> Double.isNaN(change.amount().constant()))) {
            traits.add(Trait.CHANGING_NUMBERS);
        }
        if (task.operators().stream()
                .anyMatch(operator -> operator.part() instanceof Placement.Start
                        || (operator.part() instanceof Placement.Whole whole && hasTangledEffects(whole, task)))) {
            traits.add(Trait.OVERLAPS);
        }
        return traits;
    }

    /** Whether a conditional effect at one end of the action has to do with the other end. */
    private static boolean hasTangledEffects(Placement.Whole whole, Task task) {
        int[] late = Ints.union(
                Ints.union(whole.invariant(), whole.end().preconditions()),
                whole.end().possibleEffects());
        return whole.start().conditionalEffects().stream()
                        .anyMatch(effect -> shareVariable(effect.effects(), late, task))
                || whole.end().conditionalEffects().stream()
                        .anyMatch(effect -> shareVariable(
                                Ints.union(effect.condition(), effect.effects()),
                                whole.start().possibleEffects(),
                                task));
    }

    private static boolean shareVariable(int[] some, int[] others, Task task) {
        Vocabulary vocabulary = task.vocabulary();
        return Ints.any(
                some, one -> Ints.any(others, other -> vocabulary.variableOf(one) == vocabulary.variableOf(other)));
    }
}
