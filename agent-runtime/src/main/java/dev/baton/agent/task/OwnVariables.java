package dev.baton.agent.task;

import dev.baton.agent.ints.Ints;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.lifted.Reachability;
import java.util.BitSet;

/** The variables that change in one ground task. An agent may add private ones of its own making. */
final class OwnVariables {
    private final Vocabulary vocabulary;
    private final Reachability reachability;
    private final BitSet dynamic = new BitSet();

    /** In a temporal task even a write that changes nothing must not coincide with a read, so its variable counts. */
    OwnVariables(Vocabulary vocabulary, Reachability reachability, boolean temporal) {
        this.vocabulary = vocabulary;
        this.reachability = reachability;
        for (int variable = 0; variable < vocabulary.variableCount(); variable++) {
            int[] fluents = vocabulary.fluentsOf(variable);
            boolean counts =
                    (temporal || reachability.isDerived(variable)) && Ints.any(fluents, reachability::isAchieved);
            dynamic.set(
                    variable, (counts || !reachability.isStatic(variable)) && !Ints.any(fluents, vocabulary::isTrend));
        }
    }

    BitSet dynamic() {
        return dynamic;
    }

    /** Returns its {@code #true} fluent. */
    int add(String description, boolean initially) {
        int fluent = vocabulary.madeUp(description);
        dynamic.set(vocabulary.variableOf(fluent));
        start(fluent, initially);
        return fluent;
    }

    /** Says whether a fact holds at the start, which no file does for those that are derived or made up. */
    void start(int fluent, boolean holds) {
        reachability.state(holds ? fluent : denial(fluent));
    }

    int denial(int fluent) {
        return vocabulary.withValue(fluent, Vocabulary.FALSE);
    }
}
