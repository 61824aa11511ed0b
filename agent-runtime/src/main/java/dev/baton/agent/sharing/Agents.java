package dev.baton.agent.sharing;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable set of agents, each known by its place in the roster. */
public final class Agents {
    public static final Agents NONE = new Agents(new BitSet());

    private final BitSet members;
    /** Made on first use: most sets are only compared and combined. */
    private @Nullable List<Integer> list;

    private Agents(BitSet members) {
        this.members = members;
    }

    public static Agents of(Collection<Integer> agents) {
        BitSet members = new BitSet();
        agents.forEach(members::set);
        return new Agents(members);
    }

    public boolean contains(int agent) {
        return members.get(agent);
    }

    public boolean containsAll(Agents others) {
        return others.minus(this).isEmpty();
    }

    public boolean isEmpty() {
        return members.isEmpty();
    }

    public int size() {
        return members.cardinality();
    }

    public Agents with(int agent) {
        return contains(agent) ? this : flipped(agent);
    }

    public Agents without(int agent) {
        return contains(agent) ? flipped(agent) : this;
    }

    public Agents union(Agents others) {
        BitSet result = (BitSet) members.clone();
        result.or(others.members);
        return result.equals(members) ? this : new Agents(result);
    }

    public Agents minus(Agents others) {
        BitSet result = (BitSet) members.clone();
        result.andNot(others.members);
        return result.equals(members) ? this : new Agents(result);
    }

    public Agents intersection(Agents others) {
        return minus(minus(others));
    }

    /** The members in ascending order. */
    public List<Integer> toList() {
        List<Integer> known = list;
        if (known == null) {
            known = members.stream().boxed().toList();
            list = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Agents agents && members.equals(agents.members);
    }

    @Override
    public int hashCode() {
        return members.hashCode();
    }

    @Override
    public String toString() {
        return members.toString();
    }

    private Agents flipped(int agent) {
        BitSet result = (BitSet) members.clone();
        result.flip(agent);
        return new Agents(result);
    }
}
