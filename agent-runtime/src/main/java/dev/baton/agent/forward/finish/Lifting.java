package dev.baton.agent.forward.finish;

import dev.baton.agent.forward.state.StateLayout;
import dev.baton.agent.forward.state.StateModel;
import dev.baton.agent.forward.state.StatePath;
import dev.baton.agent.ints.ByVariable;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.message.NumberChange;
import dev.baton.agent.protocol.Conclusion;
import dev.baton.agent.protocol.PartBuilder;
import dev.baton.agent.protocol.Turn;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Operator;
import dev.baton.schema.Strategy;
import java.util.Arrays;
import java.util.stream.IntStream;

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
            for (int variable : writtenAt(position)) {
                writers.add(variable, position);
            }
        }
    }

    public static Turn<Conclusion> lift(StateModel model, StatePath path, Strategy strategy) {
        return new Lifting(model, path).build(strategy);
    }

    private Turn<Conclusion> build(Strategy strategy) {
        for (int position = 0; position < path.size(); position++) {
            Operator operator = path.step(position).operator();
            if (operator == null) {
                part.addPeerStep(position, new int[0], path.step(position).knowledge());
            } else {
                addOwnStep(position, operator);
            }
            part.addChangedNumbers(position, numbersChangedAt(position));
        }
        model.measures()
                .invariants()
                .forEach(always -> keepInOrder(model.measures().computed().inputsOf(always)));
        for (Goal goal : model.task().goals()) {
            Arrays.stream(layout.optionMet(path.finalState(), goal)).forEach(fluent -> protect(fluent, path.size()));
        }
        if (!model.measures().isClassical()) {
            Accounts.of(model, path, 0).enterInto(part);
        }
        return part.handIn(strategy, fluent -> layout.holds(path.finalState(), fluent));
    }

    private void addOwnStep(int position, Operator operator) {
        part.addOwnStep(position, operator, path.step(position).knowledge());
        for (int fluent : operator.preconditions()) {
            protect(fluent, position);
        }
        for (int variable : writtenAt(position)) {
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
        int producer = path.sourceOf(fluent, consumer);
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

    /** Peers that see only some of a constraint's variables cannot order their steps themselves. */
    private void keepInOrder(int[] variables) {
        int[] all = Arrays.stream(variables)
                .flatMap(variable -> Arrays.stream(writers.get(variable)))
                .sorted()
                .distinct()
                .toArray();
        IntStream.range(1, all.length).forEach(next -> part.order(all[next - 1], all[next]));
    }

    private int[] writtenAt(int position) {
        if (path.step(position).numbers().isEmpty()) {
            return variablesOf(path.step(position).knowledge());
        }
        return variablesOf(Ints.concat(path.step(position).knowledge(), numbersChangedAt(position)));
    }

    private int[] numbersChangedAt(int position) {
        return path.step(position).numbers().stream()
                .mapToInt(NumberChange::number)
                .filter(layout.numbers()::tracks)
                .toArray();
    }

    /** The variables on whose exact values the operator depends. */
    private int[] watchedBy(Operator operator) {
        int[] fluents = Ints.filter(operator.possibleEffects(), vocabulary::isExclusion);
        return Ints.union(variablesOf(fluents), model.measures().footprints().readBeyondLiterals(operator));
    }

    private int[] variablesOf(int[] fluents) {
        return Arrays.stream(fluents).map(vocabulary::variableOf).distinct().toArray();
    }
}
