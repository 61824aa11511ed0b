package dev.baton.agent.task;

import dev.baton.agent.ints.Ints;
import dev.baton.agent.sharing.Visibility;
import dev.baton.agent.sharing.Vocabulary;
import java.util.Optional;

/** Settles what a step does when several of its effects are about one variable. */
public final class Effects {
    private Effects() {}

    /** The net effects, with markers; empty if they give one variable two values, which no step can do. */
    static Optional<int[]> settle(int[] effects, Visibility visibility) {
        Vocabulary vocabulary = visibility.vocabulary();
        int[] net = withoutOverridden(Ints.filter(effects, effect -> !vocabulary.isMarker(effect)), vocabulary);
        boolean clash = Ints.any(net, effect -> assigns(effect, vocabulary) && isOverridden(effect, net, vocabulary));
        return clash ? Optional.empty() : Optional.of(visibility.hidden().withMarkers(net));
    }

    /** Adding a fact wins over deleting it, and assigning a value over retracting one. */
    static int[] withoutOverridden(int[] effects, Vocabulary vocabulary) {
        return Ints.filter(
                effects, effect -> assigns(effect, vocabulary) || !isOverridden(effect, effects, vocabulary));
    }

    /** What is left of two sets of effects if one follows the other. */
    public static int[] inTurn(int[] earlier, int[] later, Vocabulary vocabulary) {
        int[] lasting = Ints.filter(
                earlier,
                effect -> !Ints.any(later, other -> vocabulary.variableOf(other) == vocabulary.variableOf(effect)));
        return Ints.union(lasting, later);
    }

    private static boolean isOverridden(int effect, int[] effects, Vocabulary vocabulary) {
        int variable = vocabulary.variableOf(effect);
        for (int other : effects) {
            if (other != effect && vocabulary.variableOf(other) == variable && assigns(other, vocabulary)) {
                return true;
            }
        }
        return false;
    }

    private static boolean assigns(int effect, Vocabulary vocabulary) {
        int value = vocabulary.valueOf(effect);
        return vocabulary.isValue(effect) && value != Vocabulary.FALSE && value != Vocabulary.NONE;
    }
}
