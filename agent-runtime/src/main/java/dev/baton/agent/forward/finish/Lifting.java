package dev.baton.agent.forward.finish;

import dev.baton.agent.forward.state.StateLayout;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.StatePath;
import dev.baton.agent.ints.ByVariable;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.protocol.Conclusion;
import dev.baton.agent.protocol.PartBuilder;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Operator;
import dev.baton.schema.Strategy;
import java.util.Arrays;

/**
 * Lifts a path to a partial order. Every agent knows which steps write its variables, so it can work out alone the causal
 * links and orderings that its own steps need; the plan is the union of everyone's.
 */
public final class Lifting {
    private final StateLayout layout;
    private final StateModel model;
    private final Vocabulary vocabulary;
    private final StatePath path;
    private final PartBuilder part;
    private final ByVariable writers = new ByVariable();

    private Lifting(StateModel model, StatePath path) {
        this.model = model;
        this.layout = model.layout();
        this.vocabulary = model.task().vocabulary();
        this.path = path;
        this.part = new PartBuilder(model.task());
        for (int position = 0; position < path.size(); position++) {
            for (int variable : variablesOf(path.step(position).knowledge())) {
                writers.add(variable, position);
            }
        }
    }

    public static Turn<Conclusion> lift(StateModel model, StatePath path) {
        return new Lifting(model, path).build();
    }

    private Turn<Conclusion> build() {
        for (int position = 0; position < path.size(); position++) {
            Operator operator = path.step(position).operator();
            if (operator == null) {
                part.addPeerStep(position, new int[0], path.step(position).knowledge());
            } else {
                addOwnStep(position, operator);
            }
        }
        for (Goal goal : model.task().goals()) {
            int[] met = goal.options().stream()
                    .filter(option -> layout.holdAll(path.finalState(), option))
                    .findFirst()
                    .orElseThrow();
            Arrays.stream(met).forEach(fluent -> protect(fluent, path.size()));
        }
        return part.handIn(Strategy.FORWARD, fluent -> layout.holds(path.finalState(), fluent));
    }

    private void addOwnStep(int position, Operator operator) {
        part.addOwnStep(position, operator, path.step(position).knowledge());
        for (int fluent : operator.preconditions()) {
            protect(fluent, position);
        }
        for (int variable : variablesOf(path.step(position).knowledge())) {
            keepConsistent(variable, position);
        }
        for (int variable : watchedBy(operator)) {
            for (int writer : writers.get(variable)) {
                if (writer != position) {
                    part.order(Math.min(writer, position), Math.max(writer, position));
                }
            }
        }
    }

    /** Links a fluent to the step since which it has held, and keeps the steps that would undo it outside the link. */
    private void protect(int fluent, int consumer) {
        int producer = producerOf(fluent, consumer);
        part.link(producer, consumer == path.size() ? PartBuilder.END : consumer, fluent);
        for (int writer : writers.get(vocabulary.variableOf(fluent))) {
            if (Ints.any(
                    path.step(writer).knowledge(),
                    known -> model.task().hidden().entails(known, fluent))) {
                continue;
            }
            if (writer < producer) {
                part.order(writer, producer);
            } else if (writer > consumer) {
                part.order(consumer, writer);
            }
        }
    }

    /** Two steps may write one variable in either order only if they plainly give it the same value. */
    private void keepConsistent(int variable, int position) {
        int[] value = Ints.filter(
                path.step(position).knowledge(),
                fluent -> vocabulary.variableOf(fluent) == variable && vocabulary.isValue(fluent));
        for (int writer : writers.get(variable)) {
            if (writer < position
                    && !Ints.any(
                            value, fluent -> Ints.contains(path.step(writer).knowledge(), fluent))) {
                part.order(writer, position);
            }
        }
    }

    private int producerOf(int fluent, int consumer) {
        int position = consumer - 1;
        while (position >= 0 && layout.holds(path.stateBefore(position), fluent)) {
            position--;
        }
        return position < 0 ? PartBuilder.END : position;
    }

    /** The variables on whose exact values the operator's effects depend. */
    private int[] watchedBy(Operator operator) {
        int[] fluents = Ints.filter(operator.possibleEffects(), vocabulary::isExclusion);
        for (Operator.ConditionalEffect conditional : operator.conditionalEffects()) {
            fluents = Ints.union(fluents, conditional.condition());
        }
        return variablesOf(fluents);
    }

    private int[] variablesOf(int[] fluents) {
        return Arrays.stream(fluents).map(vocabulary::variableOf).distinct().toArray();
    }
}
