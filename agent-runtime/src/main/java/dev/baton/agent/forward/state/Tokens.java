package dev.baton.agent.forward.state;

import com.carrotsearch.hppc.IntIntHashMap;
import dev.baton.agent.ints.Bits;
import dev.baton.agent.ints.TupleTable;
import dev.baton.agent.message.StatesMessage.Token;
import dev.baton.agent.sharing.Agents;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Stands in for the parts of a state that an agent cannot see, so that it can still tell states apart.
 *
 * <p>A <em>group</em> is a set of agents that have variables in common which the rest do not have; each agent alone is
 * one too. A group's token is a serial number for the whole of its part of a state. Members see that part itself, and
 * keep only the tokens of other groups, in the words after a state's bits. A value that its writer withholds from some
 * members counts towards the writer's own token instead.
 */
public final class Tokens {
    private static final int FIRST_STATE = 0;

    /** A group that this agent is in, with its bits, its other words, and the token of each meaning that it has seen. */
    private record Membership(
            int group, int[] mask, int[] moreWords, boolean alone, TupleTable meanings, IntIntHashMap tokens) {}

    private final Task task;
    private final StateLayout layout;
    private final List<Membership> memberships = new ArrayList<>();
    private final int[] wordOfGroup;
    private final int[] secrecyMarkers;
    private final int stateLength;

    public Tokens(Task task, StateLayout layout, List<Agents> groups, int[] first) {
        this.task = task;
        this.layout = layout;
        this.secrecyMarkers = layout.mask(task.hidden()::isSecrecyMarker);
        this.wordOfGroup = new int[groups.size()];
        int word = layout.length();
        for (int group = 0; group < groups.size(); group++) {
            Agents members = groups.get(group);
            if (members.contains(task.roster().self())) {
                Agents peers = members.without(task.roster().self());
                int[] mask = layout.mask(fluent -> linkedTo(fluent).equals(peers)
                        && !task.measures().computed().followsFromState(fluent));
                IntStream delay =
                        peers.isEmpty() ? IntStream.range(layout.delayWord(), layout.length()) : IntStream.empty();
                int[] moreWords = IntStream.concat(
                                layout.numbers()
                                        .wordsOf(number -> linkedTo(number).equals(peers)),
                                delay)
                        .toArray();
                Membership membership =
                        new Membership(group, mask, moreWords, peers.isEmpty(), new TupleTable(), new IntIntHashMap());
                membership.tokens().put(membership.meanings().intern(meaning(membership, first)), FIRST_STATE);
                memberships.add(membership);
                wordOfGroup[group] = -1;
            } else {
                wordOfGroup[group] = word++;
            }
        }
        this.stateLength = word;
    }

    /** The groups that this agent is in. What everyone has needs no token. */
    public static List<Agents> groupsOf(Task task) {
        int self = task.roster().self();
        return Stream.concat(
                        Stream.of(Agents.NONE),
                        IntStream.concat(
                                        IntStream.of(task.dynamicVariables()),
                                        task.measures().footprints().numbers().stream())
                                .mapToObj(task.visibility()::linkedTo))
                .distinct()
                .filter(peers -> !peers.equals(task.roster().peers()))
                .map(peers -> peers.with(self))
                .toList();
    }

    /** The length of a state with its tokens. */
    public int stateLength() {
        return stateLength;
    }

    /** The new token of each of this agent's groups whose part differs between the states. */
    public List<Token> difference(int[] from, int[] to) {
        List<Token> changed = new ArrayList<>();
        for (Membership membership : memberships) {
            int[] meaning = meaning(membership, to);
            if (!Arrays.equals(meaning, meaning(membership, from))) {
                int id = membership.meanings().intern(meaning);
                membership
                        .tokens()
                        .putIfAbsent(
                                id, id * task.roster().size() + task.roster().self());
                changed.add(new Token(membership.group(), membership.tokens().get(id)));
            }
        }
        return changed;
    }

    /** Applies a peer's {@link #difference} to a state whose bits are already up to date. */
    public void learn(int[] state, List<Token> changed) {
        for (Token token : changed) {
            int group = token.group();
            if (wordOfGroup[group] >= 0) {
                state[wordOfGroup[group]] = token.serial();
                continue;
            }
            for (Membership membership : memberships) {
                if (membership.group() == group) {
                    membership
                            .tokens()
                            .putIfAbsent(membership.meanings().intern(meaning(membership, state)), token.serial());
                }
            }
        }
    }

    private int[] meaning(Membership membership, int[] state) {
        Vocabulary vocabulary = task.vocabulary();
        int[] inTheOpen = Arrays.copyOf(state, layout.words());
        int[] notMine = inTheOpen.clone();
        Bits.forEach(state, secrecyMarkers, bit -> {
            int marker = layout.fluentAt(bit);
            layout.forget(inTheOpen, vocabulary.variableOf(marker));
            if (task.hidden().isOwn(marker)) {
                layout.forget(notMine, vocabulary.variableOf(marker));
            }
        });
        int[] meaning = new int[layout.words() + membership.moreWords().length];
        for (int more = 0; more < membership.moreWords().length; more++) {
            meaning[layout.words() + more] = state[membership.moreWords()[more]];
        }
        for (int word = 0; word < layout.words(); word++) {
            int withheld = membership.alone() ? state[word] & ~notMine[word] : 0;
            meaning[word] = ((inTheOpen[word] | (state[word] & secrecyMarkers[word]))
                            & membership.mask()[word])
                    | withheld;
        }
        return meaning;
    }

    private Agents linkedTo(int fluent) {
        return task.visibility().linkedTo(task.vocabulary().variableOf(fluent));
    }
}
