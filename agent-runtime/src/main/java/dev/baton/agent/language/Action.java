package dev.baton.agent.language;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An action schema. The precondition and effects of a durative action are those at its start.
 *
 * @param name as written
 * @param parameters MA-PDDL's {@code :agent}, where there is one, comes first
 * @param span present if it is durative
 */
public record Action(
        String name, List<Parameter> parameters, Formula precondition, List<Effect> effects, Optional<Span> span) {
    /** Those at its start, and then those at its end. */
    public Stream<Effect> allEffects() {
        return Stream.concat(
                effects.stream(),
                span.stream().flatMap(rest -> rest.endEffects().stream()).map(Span.EndEffect::effect));
    }

    /** Its conditions at any time, and those of its effects. */
    public Stream<Formula> allConditions() {
        Stream<Formula> later = span.stream()
                .flatMap(rest -> Stream.concat(
                        Stream.of(rest.invariant(), rest.endCondition()),
                        rest.endEffects().stream().map(Span.EndEffect::startCondition)));
        return Stream.of(Stream.of(precondition), later, allEffects().map(Effect::condition))
                .flatMap(conditions -> conditions);
    }
}
