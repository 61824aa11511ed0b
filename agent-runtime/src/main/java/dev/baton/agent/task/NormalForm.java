package dev.baton.agent.task;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.ints.TupleTable;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.quantity.Threshold;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.lifted.Condition;
import dev.baton.agent.task.lifted.Pattern;
import dev.baton.agent.task.lifted.Reachability;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Expands a bound condition into disjunctive normal form: a list of options, each a sorted conjunction of fluents.
 * Static and unreachable fluents are decided on the way, which keeps most expansions at one option.
 */
final class NormalForm {
    static final List<int[]> ALWAYS = List.of(new int[0]);
    private static final List<int[]> NEVER = List.of();

    private final Vocabulary vocabulary;
    private final Reachability reachability;
    private final BitSet dynamic;
    private final NumberTable numbers;
    private final int limit;
    private final Cancellation cancellation;
    private String subject = "";
    private boolean keepsHidden;

    NormalForm(
            Vocabulary vocabulary,
            Reachability reachability,
            BitSet dynamic,
            NumberTable numbers,
            int limit,
            Cancellation cancellation) {
        this.vocabulary = vocabulary;
        this.reachability = reachability;
        this.dynamic = dynamic;
        this.numbers = numbers;
        this.limit = limit;
        this.cancellation = cancellation;
    }

    /** The ways in which this agent can know that the condition holds. {@code subject} names it in an error. */
    List<int[]> ofRequirement(Condition condition, int[] binding, String subject) {
        this.subject = subject;
        this.keepsHidden = false;
        return expand(condition, binding);
    }

    /** The ways in which the condition may hold, whether or not this agent is told so. */
    List<int[]> ofTrigger(Condition condition, int[] binding, String subject) {
        this.subject = subject;
        this.keepsHidden = true;
        return expand(condition, binding);
    }

    private List<int[]> expand(Condition condition, int[] binding) {
        if (condition instanceof Condition.Literal literal) {
            return expand(literal.pattern(), binding);
        } else if (condition instanceof Condition.Equality equality) {
            return equality.holds(binding) ? ALWAYS : NEVER;
        } else if (condition instanceof Condition.Comparison comparison) {
            return expand(numbers.ground(comparison, binding));
        }
        List<List<int[]>> parts = new ArrayList<>();
        if (condition instanceof Condition.Junction junction) {
            junction.parts().forEach(part -> parts.add(expand(part, binding)));
            return junction.all() ? conjoin(parts) : disjoin(parts);
        }
        cancellation.check();
        Condition.Quantified quantified = (Condition.Quantified) condition;
        for (int object : quantified.slot().objects()) {
            binding[quantified.slot().index()] = object;
            parts.add(expand(quantified.body(), binding));
        }
        return quantified.all() ? conjoin(parts) : disjoin(parts);
    }

    private List<int[]> expand(Pattern pattern, int[] binding) {
        int variable = pattern.findVariable(binding, vocabulary);
        boolean mayHold = reachability.mayHold(pattern, binding);
        if (variable == TupleTable.ABSENT || !dynamic.get(variable)) {
            return mayHold ? ALWAYS : NEVER;
        }
        boolean kept = mayHold || (keepsHidden && reachability.isPartlyHidden(variable));
        return kept ? List.of(new int[] {pattern.ground(binding, vocabulary)}) : NEVER;
    }

    private List<int[]> expand(Threshold threshold) {
        if (threshold.numbers().length == 0) {
            return threshold.holdsIn(numbers::initialValueOf) ? ALWAYS : NEVER;
        }
        return List.of(new int[] {numbers.fluentOf(threshold)});
    }

    private List<int[]> conjoin(List<List<int[]>> parts) {
        IntArrayList common = new IntArrayList();
        for (List<int[]> part : parts) {
            if (part.isEmpty()) {
                return NEVER;
            } else if (part.size() == 1) {
                common.add(part.get(0));
            }
        }
        int[] base = Ints.distinct(common);
        List<int[]> options = vocabulary.areConsistent(base) ? List.of(base) : NEVER;
        for (List<int[]> part : parts) {
            if (part.size() > 1) {
                options = multiply(options, part);
            }
        }
        return options;
    }

    private List<int[]> multiply(List<int[]> options, List<int[]> factor) {
        List<int[]> product = new ArrayList<>();
        for (int[] option : options) {
            cancellation.check();
            if (factor.stream().anyMatch(other -> Ints.all(other, fluent -> Ints.contains(option, fluent)))) {
                product.add(option);
            } else {
                factor.stream()
                        .map(other -> Ints.union(option, other))
                        .filter(vocabulary::areConsistent)
                        .forEach(product::add);
            }
            checkSize(product);
        }
        return withoutRepeats(product);
    }

    private List<int[]> disjoin(List<List<int[]>> parts) {
        List<int[]> options = new ArrayList<>();
        parts.forEach(options::addAll);
        if (options.stream().anyMatch(option -> option.length == 0)) {
            return ALWAYS;
        }
        checkSize(options);
        return withoutRepeats(options);
    }

    private static List<int[]> withoutRepeats(List<int[]> options) {
        if (options.size() < 2) {
            return options;
        }
        TupleTable seen = new TupleTable();
        List<int[]> distinct = new ArrayList<>();
        for (int[] option : options) {
            if (seen.intern(option) == distinct.size()) {
                distinct.add(option);
            }
        }
        return distinct;
    }

    private void checkSize(List<int[]> options) {
        if (options.size() > limit) {
            throw new InputException(
                    "error: a condition of `%s` expands to more than %d alternatives; raise the limit with --max-formula-size"
                            .formatted(subject, limit));
        }
    }
}
