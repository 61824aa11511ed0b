package dev.baton.agent.language;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a role's files say beyond classical planning, apart from what stands in its actions and formulas. */
public record Extensions(
        List<TimedLiteral> timedLiterals,
        List<Derivation> derivations,
        List<Constraint> constraints,
        List<Preference> preferences,
        Optional<Metric> metric) {
    public static final Extensions NONE = new Extensions(List.of(), List.of(), List.of(), List.of(), Optional.empty());

    boolean areClassical() {
        return timedLiterals.isEmpty()
                && derivations.isEmpty()
                && constraints.isEmpty()
                && preferences.isEmpty()
                && metric.map(Metric::isPlainCost).orElse(true);
    }

    /** Its rule bodies, constraints and preferences. */
    public Stream<Formula> formulas() {
        return Stream.of(
                        derivations.stream().map(Derivation::body),
                        constraints.stream().map(Constraint::formula),
                        preferences.stream().map(Preference::formula))
                .flatMap(formulas -> formulas);
    }
}
