package dev.baton.agent.message.packet;

import dev.baton.agent.ints.Ints;
import dev.baton.schema.Performative;
import dev.baton.schema.Relation;
import dev.baton.schema.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;

/**
 * A message in the form that the privacy gate takes. Everyone gets the body, which holds only numbers. Of the
 * statements and scopes, each receiver gets what it may see.
 */
public record Packet(Performative performative, SpecificRecord body, List<Statement> statements, List<Scope> scopes) {
    public static final int[] NO_FLUENTS = {};

    /** The wire's word for no plan, no step or no amount. */
    public static final int NONE = -1;

    public Packet(Performative performative, SpecificRecord body, List<Statement> statements) {
        this(performative, body, statements, List.of());
    }

    public static Packet inform(SpecificRecord body, Statement... statements) {
        return new Packet(Performative.INFORM, body, List.of(statements));
    }

    public Stream<Statement> statements(Relation relation) {
        return statements.stream().filter(statement -> statement.relation() == relation);
    }

    public int[] fluents(Relation relation) {
        return join(statements(relation).map(Statement::fluents));
    }

    public static int[] join(Stream<int[]> groups) {
        return groups.reduce(Ints::concat).orElse(NO_FLUENTS);
    }

    public static OptionalInt optional(int number) {
        return number <= NONE ? OptionalInt.empty() : OptionalInt.of(number);
    }

    /** Reads a list in which each two numbers are one thing. */
    public static <T> List<T> fromPairs(List<Integer> numbers, BiFunction<Integer, Integer, T> pair) {
        List<T> things = new ArrayList<>();
        for (int i = 1; i < numbers.size(); i += 2) {
            things.add(pair.apply(numbers.get(i - 1), numbers.get(i)));
        }
        return things;
    }

    public static <T> List<Integer> toPairs(List<T> things, ToIntFunction<T> first, ToIntFunction<T> second) {
        List<Integer> numbers = new ArrayList<>();
        for (T thing : things) {
            numbers.add(first.applyAsInt(thing));
            numbers.add(second.applyAsInt(thing));
        }
        return numbers;
    }
}
