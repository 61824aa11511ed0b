package dev.baton.agent.language.reader;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Metric;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.SharingRule;
import java.util.List;
import java.util.Set;

/** Peers are told the factors of {@code total-time} and of shared numbers, so no number that is kept from them may be one. */
final class SecretFactors {
    private SecretFactors() {}

    static void refuse(ParsedRole.Factor factor, Role role) {
        Metric scaled = factor.scaled();
        List<SharingRule> told = rulesOn(factor.number(), role);
        boolean leaks = switch (role.dialect()) {
            case FACTORED -> role.keepsSecret(factor.number())
                    && (scaled.time().signum() != 0 || !scaled.fluents().keySet().stream().allMatch(role::keepsSecret));
            case PAPER -> (scaled.time().signum() != 0 && !reachAll(told, Set.of()))
                    || scaled.fluents().keySet().stream()
                            .flatMap(number -> rulesOn(number, role).stream())
                            .anyMatch(rule -> !reachAll(told, rule.audience()));
            case PLAIN, UNFACTORED -> false;
        };
        if (leaks) {
            throw factor.place().error("the private number `" + factor.number().symbol()
                    + "` is a factor of a term that other agents are told; share that number with all, or write its value here");
        }
    }

    private static List<SharingRule> rulesOn(Atom number, Role role) {
        return role.sharing().stream().filter(rule -> rule.covers(number)).toList();
    }

    /** An empty audience is everyone. */
    private static boolean reachAll(List<SharingRule> rules, Set<String> audience) {
        return audience.isEmpty()
                ? rules.stream().anyMatch(rule -> rule.audience().isEmpty())
                : audience.stream().allMatch(agent -> rules.stream().anyMatch(rule -> rule.reaches(agent)));
    }
}
