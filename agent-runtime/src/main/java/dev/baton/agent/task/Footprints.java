package dev.baton.agent.task;

import com.carrotsearch.hppc.IntArrayList;
import dev.baton.agent.ints.Ints;
import dev.baton.agent.quantity.Change;
import dev.baton.agent.quantity.Touch;
import dev.baton.agent.sharing.Vocabulary;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which variables an operator depends on and changes, so that steps can be ordered and timed.
 *
 * @param numbers the variables of the numbers that states keep track of; changes to others commute, and leave no footprint
 * @param watched the variables that some {@code always} constraint rests on
 */
public record Footprints(Vocabulary vocabulary, ComputedFacts computed, BitSet numbers, int[] watched) {
    /** A step that writes a watched variable reads them all. No new state can then arise from reordering such steps. */
    public int[] readBy(Operator operator) {
        return Ints.union(computed.inputsOf(operator.preconditions()), readBeyondLiterals(operator));
    }

    /** Without the variables of which it only needs a certain fact. */
    public int[] readBeyondLiterals(Operator operator) {
        IntArrayList read =
                IntArrayList.from(computed.inputsOf(Ints.filter(operator.preconditions(), computed::isComputed)));
        operator.conditionalEffects().forEach(effect -> read.add(computed.inputsOf(effect.condition())));
        operator.possibleChanges()
                .flatMapToInt(change -> change.amount().numbers())
                .forEach(number -> read.add(vocabulary.variableOf(number)));
        if (writesWatched(operator)) {
            read.add(watched);
        }
        return Ints.distinct(read);
    }

    public int[] writtenBy(Operator operator) {
        return IntStream.concat(
                        Arrays.stream(operator.possibleEffects()),
                        operator.possibleChanges().mapToInt(Change::number).filter(this::isTracked))
                .map(vocabulary::variableOf)
                .distinct()
                .toArray();
    }

    public boolean isTracked(int number) {
        return numbers.get(vocabulary.variableOf(number));
    }

    boolean writesWatched(Operator operator) {
        return watched.length > 0 && Ints.any(writtenBy(operator), variable -> Ints.contains(watched, variable));
    }

    /** What a plain action, or one end of a durative one, reads and writes. */
    Stream<Touch> touchesOf(Operator event, boolean atEnd) {
        int[] written = writtenBy(event);
        return Stream.concat(
                Arrays.stream(readBy(event))
                        .filter(variable -> !Ints.contains(written, variable))
                        .mapToObj(variable -> new Touch(variable, Touch.Kind.READ, atEnd)),
                Arrays.stream(written).mapToObj(variable -> new Touch(variable, Touch.Kind.WRITE, atEnd)));
    }
}
