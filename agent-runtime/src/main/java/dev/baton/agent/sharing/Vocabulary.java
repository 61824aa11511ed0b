package dev.baton.agent.sharing;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.ObjectIntHashMap;
import dev.baton.agent.ints.ByVariable;
import dev.baton.agent.ints.TupleTable;
import dev.baton.agent.language.Atom;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Numbers the names, variables and fluents that one agent has met. The ids mean nothing to other agents.
 *
 * <p>Among the fluents stand <em>markers</em>, whose meaning is that of {@link HiddenValues}.
 */
public final class Vocabulary {
    public static final int TRUE = 0;
    public static final int FALSE = 1;
    /** The value of a function that has none, in a closed world. */
    public static final int NONE = 2;
    /** The value of a variable that nobody has stated or written, in an open world. */
    public static final int UNSTATED = 3;

    /** In place of a value, to speak of a variable whatever its value. */
    public static final int WHOLE = 4;

    /** In place of a number's value: a step raises it, lowers it, or sets it. */
    public static final int MORE = 5;

    public static final int LESS = 6;
    public static final int SET = 7;

    /** Starts the symbols of the variables that an agent makes up for its own use. No name in a file has a space. */
    private static final String MADE_UP = "own ";

    private final List<String> names = new ArrayList<>();
    private final ObjectIntHashMap<String> nameIds = new ObjectIntHashMap<>();
    private final TupleTable variables = new TupleTable();
    private final TupleTable fluents = new TupleTable();
    private final IntArrayList variableOf = new IntArrayList();
    private final List<IntArrayList> fluentsOf = new ArrayList<>();
    private final ByVariable exclusionsOf = new ByVariable();
    private final int[] fluentKey = new int[3];

    public Vocabulary() {
        List.of(Atom.TRUE, "#false", "#none", "#unstated", "#whole", "#more", "#less", "#set")
                .forEach(this::nameId);
    }

    public int variableCount() {
        return variables.size();
    }

    public int fluentCount() {
        return fluents.size();
    }

    /** The id of a fluent; {@code agent} is the agent that a marker is about. */
    public int intern(Fluent fluent, int agent) {
        List<String> arguments = fluent.variable().arguments();
        int[] key = new int[1 + arguments.size()];
        key[0] = nameId(fluent.variable().symbol());
        for (int i = 0; i < arguments.size(); i++) {
            key[i + 1] = nameId(arguments.get(i));
        }
        String value = fluent.value();
        return fluent(variable(key), value == null ? ~agent : nameId(value), fluent.negated());
    }

    public Fluent nameOf(int fluent) {
        return new Fluent(
                variableName(variableOf(fluent)), isMarker(fluent) ? null : name(valueOf(fluent)), isNegated(fluent));
    }

    /** The fluent that stands for a variable as a whole. */
    public int whole(int variable) {
        return fluent(variable, WHOLE, false);
    }

    /** The fluent of the same variable with another value. */
    public int withValue(int fluent, int value) {
        return fluent(variableOf(fluent), value, false);
    }

    /** The {@code #true} fluent of a private variable that no file declares. Its description tells it from others. */
    public int madeUp(String description) {
        return fluent(variable(new int[] {nameId(MADE_UP + description)}), TRUE, false);
    }

    /** Empty unless the variable is {@linkplain #madeUp made up}. */
    public Optional<String> descriptionOf(int variable) {
        String symbol = name(symbolOf(variable));
        return symbol.startsWith(MADE_UP) ? Optional.of(symbol.substring(MADE_UP.length())) : Optional.empty();
    }

    /** Whether the fluent says what a step does to a number. */
    public boolean isTrend(int fluent) {
        return valueOf(fluent) >= MORE && valueOf(fluent) <= SET;
    }

    int marker(int variable, int agent, boolean negated) {
        return fluent(variable, ~agent, negated);
    }

    public int variableOf(int fluent) {
        return variableOf.buffer[fluent];
    }

    public int valueOf(int fluent) {
        return fluents.get(fluent, 1);
    }

    public boolean isNegated(int fluent) {
        return fluents.get(fluent, 2) == 1;
    }

    public boolean isMarker(int fluent) {
        return valueOf(fluent) < 0;
    }

    /** Whether the fluent gives its variable's value. */
    public boolean isValue(int fluent) {
        return !isMarker(fluent) && !isNegated(fluent);
    }

    /** Whether the fluent rules out one value. As an effect, it retracts that value. */
    public boolean isExclusion(int fluent) {
        return !isMarker(fluent) && isNegated(fluent);
    }

    /** The agent that a marker is about. */
    int agentOf(int marker) {
        return ~valueOf(marker);
    }

    /** The fluents of a variable that have been met so far. */
    public int[] fluentsOf(int variable) {
        return fluentsOf.get(variable).toArray();
    }

    /** Those of them that are exclusions. */
    public int[] exclusionsOf(int variable) {
        return exclusionsOf.get(variable);
    }

    /** Whether distinct fluents ask no variable to have two values, or to have and not have one. */
    public boolean areConsistent(int[] some) {
        for (int i = 0; i < some.length; i++) {
            for (int j = 0; j < i; j++) {
                if (variableOf(some[i]) == variableOf(some[j])
                        && (valueOf(some[i]) == valueOf(some[j]) || (isValue(some[i]) && isValue(some[j])))) {
                    return false;
                }
            }
        }
        return true;
    }

    public Variable variableName(int variable) {
        List<String> arguments = new ArrayList<>();
        for (int i = 0; i < arityOf(variable); i++) {
            arguments.add(name(argumentOf(variable, i)));
        }
        return new Variable(name(symbolOf(variable)), arguments);
    }

    public int symbolOf(int variable) {
        return variables.get(variable, 0);
    }

    public int arityOf(int variable) {
        return variables.length(variable) - 1;
    }

    public int argumentOf(int variable, int position) {
        return variables.get(variable, position + 1);
    }

    public String name(int id) {
        return names.get(id);
    }

    public int nameId(String name) {
        int id = nameIds.getOrDefault(name, names.size());
        if (id == names.size()) {
            names.add(name);
            nameIds.put(name, id);
        }
        return id;
    }

    /** The variable whose symbol and arguments are the key's names. */
    public int variable(int[] key) {
        int id = variables.intern(key);
        if (id == fluentsOf.size()) {
            fluentsOf.add(new IntArrayList(2));
        }
        return id;
    }

    public int[] keyOf(int variable) {
        int[] key = new int[variables.length(variable)];
        variables.copyInto(variable, key);
        return key;
    }

    public int findVariable(int[] key) {
        return variables.find(key);
    }

    public int fluent(int variable, int value, boolean negated) {
        int id = fluents.intern(fluentKey(variable, value, negated));
        if (id == variableOf.size()) {
            variableOf.add(variable);
            fluentsOf.get(variable).add(id);
            if (isExclusion(id)) {
                exclusionsOf.add(variable, id);
            }
        }
        return id;
    }

    public int findFluent(int variable, int value, boolean negated) {
        return fluents.find(fluentKey(variable, value, negated));
    }

    private int[] fluentKey(int variable, int value, boolean negated) {
        fluentKey[0] = variable;
        fluentKey[1] = value;
        fluentKey[2] = negated ? 1 : 0;
        return fluentKey;
    }
}
