package dev.baton.agent.task.lifted;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntObjectHashMap;
import com.carrotsearch.hppc.LongObjectHashMap;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.ints.TupleTable;
import dev.baton.agent.sharing.Vocabulary;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the bindings under which reached fluents match all of a schema's joined patterns. Fluents arrive one at a time,
 * and each binding is found once: when the last of its fluents arrives. The pattern with the fewest candidates is
 * always matched next, so the full product of the parameters is never formed.
 */
public final class Joiner {
    private record Trigger(Schema schema, int pattern) {}

    /** The position under which all of a symbol's fluents are indexed. */
    private static final int ANYWHERE = 0xff;

    private final Vocabulary vocabulary;
    private final Runnable checkCancelled;
    private final BiConsumer<Schema, int[]> found;
    private final IntObjectHashMap<List<Trigger>> triggers = new IntObjectHashMap<>();
    private final LongObjectHashMap<IntArrayList> index = new LongObjectHashMap<>();
    private final BitSet added = new BitSet();

    /** {@code found} gets each match, in which the parameters outside the joined patterns are unbound. */
    public Joiner(
            List<Schema> schemas, Vocabulary vocabulary, Runnable checkCancelled, BiConsumer<Schema, int[]> found) {
        this.vocabulary = vocabulary;
        this.checkCancelled = checkCancelled;
        this.found = found;
        for (Schema schema : schemas) {
            for (int i = 0; i < schema.joined().size(); i++) {
                int symbol = schema.joined().get(i).symbol();
                triggers.putIfAbsent(symbol, new ArrayList<>());
                triggers.get(symbol).add(new Trigger(schema, i));
            }
        }
    }

    public void add(int fluent) {
        int variable = vocabulary.variableOf(fluent);
        int symbol = vocabulary.symbolOf(variable);
        if (!vocabulary.isValue(fluent) || !triggers.containsKey(symbol)) {
            return;
        }
        added.set(fluent);
        file(key(symbol, ANYWHERE, 0), fluent);
        for (int position = 0; position <= vocabulary.arityOf(variable); position++) {
            file(key(symbol, position, termOf(fluent, position)), fluent);
        }
        for (Trigger trigger : triggers.get(symbol)) {
            new Join(trigger, fluent).match(trigger.pattern(), fluent);
        }
    }

    private void file(long key, int fluent) {
        if (!index.containsKey(key)) {
            index.put(key, new IntArrayList());
        }
        index.get(key).add(fluent);
    }

    private int termOf(int fluent, int position) {
        int variable = vocabulary.variableOf(fluent);
        return position < vocabulary.arityOf(variable)
                ? vocabulary.argumentOf(variable, position)
                : vocabulary.valueOf(fluent);
    }

    private static long key(int symbol, int position, int object) {
        return (long) symbol << 36 | (long) (position & ANYWHERE) << 28 | object;
    }

    /** The search for the matches in which the newest fluent takes the trigger's pattern, and none before it. */
    private final class Join {
        private final Trigger trigger;
        private final int newest;
        private final List<Pattern> patterns;
        private final int[] binding;
        private final boolean[] matched;
        private final IntArrayList trail = new IntArrayList();

        Join(Trigger trigger, int newest) {
            this.trigger = trigger;
            this.newest = newest;
            this.patterns = trigger.schema().joined();
            this.binding = SchemaCompiler.emptyBinding(trigger.schema().slotCount());
            this.matched = new boolean[patterns.size()];
        }

        void match(int pattern, int fluent) {
            if (fluent == newest && pattern < trigger.pattern()) {
                return;
            }
            int mark = trail.size();
            if (unify(patterns.get(pattern).terms(), fluent)) {
                matched[pattern] = true;
                matchNext();
                matched[pattern] = false;
            }
            while (trail.size() > mark) {
                binding[trail.removeLast()] = Pattern.UNBOUND;
            }
        }

        private void matchNext() {
            checkCancelled.run();
            int best = -1;
            IntArrayList fewest = null;
            for (int i = 0; i < patterns.size(); i++) {
                if (matched[i]) {
                    continue;
                }
                if (isGround(patterns.get(i))) {
                    matchGround(i);
                    return;
                }
                IntArrayList candidates = candidates(patterns.get(i));
                if (candidates == null) {
                    return;
                }
                if (fewest == null || candidates.size() < fewest.size()) {
                    best = i;
                    fewest = candidates;
                }
            }
            if (fewest == null) {
                found.accept(trigger.schema(), binding);
                return;
            }
            for (int i = 0; i < fewest.size(); i++) {
                match(best, fewest.get(i));
            }
        }

        private boolean isGround(Pattern pattern) {
            return Ints.all(pattern.terms(), term -> Pattern.resolve(term, binding) != Pattern.UNBOUND);
        }

        private void matchGround(int position) {
            Pattern pattern = patterns.get(position);
            int fluent =
                    vocabulary.findFluent(pattern.findVariable(binding, vocabulary), pattern.value(binding), false);
            if (fluent != TupleTable.ABSENT && added.get(fluent)) {
                match(position, fluent);
            }
        }

        private @Nullable IntArrayList candidates(Pattern pattern) {
            IntArrayList fewest = index.get(key(pattern.symbol(), ANYWHERE, 0));
            for (int position = 0; fewest != null && position < pattern.terms().length; position++) {
                int object = Pattern.resolve(pattern.terms()[position], binding);
                if (object != Pattern.UNBOUND) {
                    IntArrayList candidates = index.get(key(pattern.symbol(), position, object));
                    if (candidates == null || candidates.size() < fewest.size()) {
                        fewest = candidates;
                    }
                }
            }
            return fewest;
        }

        private boolean unify(int[] terms, int fluent) {
            if (terms.length != vocabulary.arityOf(vocabulary.variableOf(fluent)) + 1) {
                return false;
            }
            for (int position = 0; position < terms.length; position++) {
                int object = termOf(fluent, position);
                int bound = Pattern.resolve(terms[position], binding);
                int slot = ~terms[position];
                if (bound == Pattern.UNBOUND
                        && trigger.schema().parameters().get(slot).allowed().get(object)) {
                    binding[slot] = object;
                    trail.add(slot);
                } else if (bound != object) {
                    return false;
                }
            }
            return true;
        }
    }
}
