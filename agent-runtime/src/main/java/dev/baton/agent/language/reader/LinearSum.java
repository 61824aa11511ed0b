package dev.baton.agent.language.reader;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Metric;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A metric while it is being multiplied out: a factor for each of its terms. */
record LinearSum(Map<Term, BigDecimal> factors) {
    private static final MathContext PRECISION = MathContext.DECIMAL128;

    sealed interface Term {}

    enum Plain implements Term {
        ONE,
        TIME
    }

    record Fluent(Atom atom) implements Term {}

    record Violations(String preference) implements Term {}

    static LinearSum of(Term term) {
        return new LinearSum(Map.of(term, BigDecimal.ONE));
    }

    static LinearSum of(BigDecimal constant) {
        return new LinearSum(Map.of(Plain.ONE, constant));
    }

    static LinearSum sum(List<LinearSum> parts) {
        Map<Term, BigDecimal> sum = new LinkedHashMap<>();
        parts.forEach(part -> part.factors.forEach(
                (term, factor) -> sum.merge(term, factor, (one, other) -> one.add(other, PRECISION))));
        return new LinearSum(sum);
    }

    LinearSum times(BigDecimal number) {
        return map(factor -> factor.multiply(number, PRECISION));
    }

    LinearSum dividedBy(BigDecimal number) {
        return map(factor -> factor.divide(number, PRECISION));
    }

    private LinearSum map(UnaryOperator<BigDecimal> change) {
        Map<Term, BigDecimal> changed = new LinkedHashMap<>();
        factors.forEach((term, factor) -> changed.put(term, change.apply(factor)));
        return new LinearSum(changed);
    }

    List<Atom> fluents() {
        return factors.keySet().stream()
                .flatMap(term -> term instanceof Fluent fluent ? Stream.of(fluent.atom()) : Stream.empty())
                .toList();
    }

    /** Its value, if it has no terms but a constant and fluents whose values are known. */
    Optional<BigDecimal> value(Function<Atom, Optional<BigDecimal>> known) {
        Optional<BigDecimal> sum = Optional.of(BigDecimal.ZERO);
        for (Map.Entry<Term, BigDecimal> entry : factors.entrySet()) {
            Optional<BigDecimal> value = entry.getKey() instanceof Fluent fluent
                    ? known.apply(fluent.atom())
                    : Optional.of(BigDecimal.ONE).filter(one -> entry.getKey() == Plain.ONE);
            sum = sum.flatMap(before -> value.map(term -> before.add(term.multiply(entry.getValue()), PRECISION)));
        }
        return sum;
    }

    Metric toMetric(boolean maximize) {
        Map<Atom, BigDecimal> fluents = new LinkedHashMap<>();
        Map<String, BigDecimal> violations = new LinkedHashMap<>();
        factors.forEach((term, factor) -> {
            if (term instanceof Fluent fluent && factor.signum() != 0) {
                fluents.put(fluent.atom(), factor);
            } else if (term instanceof Violations violated && factor.signum() != 0) {
                violations.put(violated.preference(), factor);
            }
        });
        return new Metric(
                maximize,
                factors.getOrDefault(Plain.ONE, BigDecimal.ZERO),
                factors.getOrDefault(Plain.TIME, BigDecimal.ZERO),
                Collections.unmodifiableMap(fluents),
                Collections.unmodifiableMap(violations));
    }
}
