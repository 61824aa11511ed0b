package dev.baton.agent.graph;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.message.GroundingMessage;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Grounder;
import dev.baton.agent.task.Notation;
import java.util.Arrays;
import java.util.List;

/** Agents pool their initial states, then tell each other what they can bring about until no one learns anything new. */
final class GroundingExchange {
    private static final int[] NONE = {};

    private final Grounder grounder;
    private final Visibility visibility;
    private final Vocabulary vocabulary;
    private final Notation notation;
    private final List<String> names;
    private final Achievers achievers;

    /** {@code names} is the roster as it was written. The exchange fills {@code achievers} in. */
    GroundingExchange(
            Grounder grounder, Visibility visibility, Notation notation, List<String> names, Achievers achievers) {
        this.grounder = grounder;
        this.visibility = visibility;
        this.vocabulary = visibility.vocabulary();
        this.notation = notation;
        this.names = names;
        this.achievers = achievers;
    }

    /** Ends with whether some agent has said that its files are {@code extended}, as this one may. */
    Turn<Boolean> run(boolean extended) {
        int[] initial = visibility.hidden().withMarkers(grounder.ownInitialFluents());
        return Turn.exchange(new GroundingMessage(isNews(initial), initial, NONE, extended))
                .then(inbox -> {
                    poolInitialStates(
                            inbox.stream().map(GroundingMessage::initial).toList());
                    grounder.addTimedLiterals();
                    return exchangeEffects(inbox.any(GroundingMessage::extended));
                });
    }

    private Turn<Boolean> exchangeEffects(boolean extended) {
        int[] effects = grounder.expand();
        return Turn.exchange(new GroundingMessage(isNews(effects), NONE, effects, false))
                .then(inbox -> {
                    for (int agent = 0; agent < names.size(); agent++) {
                        for (int fluent : Ints.distinct(
                                IntArrayList.from(inbox.from(agent).effects()))) {
                            grounder.addEffect(fluent);
                            achievers.addProducer(fluent, agent);
                        }
                    }
                    return inbox.any(GroundingMessage::news) ? exchangeEffects(extended) : Turn.done(extended);
                });
    }

    private void poolInitialStates(List<int[]> statedByAgent) {
        IntArrayList stated = new IntArrayList();
        for (int agent = 0; agent < names.size(); agent++) {
            for (int fluent : statedByAgent.get(agent)) {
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
            if (!vocabulary.isMarker(fluent) && !visibility.hidden().entails(value, fluent)) {
                throw contradiction(value, fluent);
            }
            // "Some other value" is no news where the value is known; the secrecy marker that comes with it stays.
            if (value == fluent
                    || !vocabulary.isMarker(fluent)
                    || visibility.hidden().isSecrecyMarker(fluent)) {
                grounder.addInitial(fluent);
            }
        }
        Arrays.stream(visibility.hidden().markersOfUnwrittenVariables(statedByAgent))
                .forEach(grounder::addInitial);
    }

    private boolean isNews(int[] fluents) {
        return !Ints.all(fluents, visibility::isPrivate);
    }

    private InputException contradiction(int one, int other) {
        return new InputException("the initial states contradict each other: %s says %s, but %s says %s"
                .formatted(knowerOf(one), notation.of(one), knowerOf(other), notation.of(other)));
    }

    private String knowerOf(int fluent) {
        return names.get(achievers.knowersOf(fluent).toList().get(0));
    }
}
