package dev.baton.agent.graph;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.protocol.Message;
import dev.baton.agent.protocol.Statement;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.task.Grounder;
import dev.baton.agent.task.Ints;
import dev.baton.agent.task.Notation;
import dev.baton.agent.task.Task;
import dev.baton.agent.task.Visibility;
import dev.baton.agent.task.Vocabulary;
import dev.baton.schema.Grounding;
import dev.baton.schema.Performative;
import dev.baton.schema.Relation;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;

/** Agents pool their initial states, then tell each other what they can bring about until no one learns anything new. */
public final class GroundingExchange {
    private final Grounder grounder;
    private final Visibility visibility;
    private final Vocabulary vocabulary;
    private final Notation notation;
    private final List<String> names;
    private final BiFunction<Task, Achievers, Turn> afterwards;
    private final Achievers achievers = new Achievers();

    /** {@code names} is the roster as it was written. */
    public GroundingExchange(
            Grounder grounder,
            Visibility visibility,
            Notation notation,
            List<String> names,
            BiFunction<Task, Achievers, Turn> afterwards) {
        this.grounder = grounder;
        this.visibility = visibility;
        this.vocabulary = visibility.vocabulary();
        this.notation = notation;
        this.names = names;
        this.afterwards = afterwards;
    }

    public Turn begin() {
        return say(Relation.INITIAL, visibility.withVeils(grounder.ownInitialFluents()))
                .then(this::poolInitialStates);
    }

    private Turn poolInitialStates(Inbox inbox) {
        IntArrayList stated = new IntArrayList();
        for (int agent = 0; agent < names.size(); agent++) {
            for (int fluent : inbox.fluents(agent, Relation.INITIAL)) {
                stated.add(fluent);
                achievers.addKnower(fluent, agent);
            }
        }
        int[] fluents = Ints.distinct(stated);
        IntIntHashMap values = new IntIntHashMap();
        for (int fluent : Ints.filter(fluents, vocabulary::isValue)) {
            values.putIfAbsent(vocabulary.variableOf(fluent), fluent);
        }
        for (int fluent : fluents) {
            int value = values.getOrDefault(vocabulary.variableOf(fluent), fluent);
            if (!vocabulary.isMarker(fluent) && !visibility.entails(value, fluent)) {
                throw contradiction(value, fluent);
            }
            // "Some other value" is no news where the value is known; the veil that comes with it stays.
            if (value == fluent || !vocabulary.isMarker(fluent) || vocabulary.isVeil(fluent)) {
                grounder.addInitial(fluent);
            }
        }
        markUntouchedVariables(inbox);
        return expand();
    }

    /**
     * Where this agent veils a variable that a peer speaks of openly, the others know more at the start than they will
     * once this agent has written it, even with the same value. A veil in nobody's name, which any write removes, keeps
     * those two states apart.
     */
    private void markUntouchedVariables(Inbox inbox) {
        BitSet veiledHere = variablesOf(inbox, visibility.roster().self(), vocabulary::isVeil);
        for (int peer : visibility.roster().peers().toList()) {
            BitSet toldOpenly = variablesOf(inbox, peer, fluent -> true);
            toldOpenly.andNot(variablesOf(inbox, peer, vocabulary::isVeil));
            toldOpenly.and(veiledHere);
            toldOpenly.stream().forEach(variable -> grounder.addInitial(vocabulary.veil(variable, names.size())));
        }
    }

    private BitSet variablesOf(Inbox inbox, int agent, IntPredicate counts) {
        BitSet variables = new BitSet();
        for (int fluent : Ints.filter(inbox.fluents(agent, Relation.INITIAL), counts)) {
            variables.set(vocabulary.variableOf(fluent));
        }
        return variables;
    }

    private Turn expand() {
        return say(Relation.EFFECT, grounder.expand()).then(this::hearEffects);
    }

    private Turn hearEffects(Inbox inbox) {
        for (int agent = 0; agent < names.size(); agent++) {
            for (int fluent : inbox.fluents(agent, Relation.EFFECT)) {
                grounder.addEffect(fluent);
                achievers.addProducer(fluent, agent);
            }
        }
        return inbox.any(Grounding.class, Grounding::getNews)
                ? expand()
                : afterwards.apply(grounder.finish(), achievers);
    }

    private Message say(Relation relation, int[] fluents) {
        boolean news = Ints.any(fluents, fluent -> !visibility.isPrivate(fluent));
        return new Message(Performative.INFORM, new Grounding(news), List.of(new Statement(relation, fluents)));
    }

    private InputException contradiction(int one, int other) {
        return new InputException("the initial states contradict each other: %s says %s, but %s says %s"
                .formatted(knowerOf(one), notation.of(one), knowerOf(other), notation.of(other)));
    }

    private String knowerOf(int fluent) {
        return names.get(achievers.knowersOf(fluent).toList().get(0));
    }
}
