package dev.baton.manager.task;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.FactPattern;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Metric;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.reader.GoalConjuncts;
import dev.baton.agent.language.reader.ParsedRole;
import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.Node;
import dev.baton.manager.task.world.TaskWorld;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Refuses a constraint, a preference or a comparison in a goal that is about what a peer keeps private. Unlike a goal's
 * facts, which {@link SecretGoals} checks, the agent would judge these itself, and wrongly.
 */
final class ForeignSecrets {
    private final List<Role> roles;
    private final boolean complete;
    private final Diagnostics diagnostics;

    private ForeignSecrets(List<Role> roles, boolean complete, Diagnostics diagnostics) {
        this.roles = roles;
        this.complete = complete;
        this.diagnostics = diagnostics;
    }

    /** @param complete whether these are all the agents, so that it is known what is never public */
    static void check(List<ParsedRole> readings, boolean complete, Diagnostics diagnostics) {
        ForeignSecrets secrets =
                new ForeignSecrets(readings.stream().map(ParsedRole::role).toList(), complete, diagnostics);
        for (ParsedRole reading : readings) {
            Role role = reading.role();
            GoalConjuncts goals = reading.goals();
            goals.stated().forEach(goal -> secrets.check(role, goal.formula(), role::isNumber, goal.source()));
            goals.constraints().forEach(own -> secrets.check(role, own.value().formula(), any -> true, own.source()));
            goals.preferences().forEach(own -> secrets.check(role, own.value().formula(), any -> true, own.source()));
        }
    }

    private void check(Role role, Formula formula, Predicate<String> symbols, Node place) {
        FactPattern.in(formula, List.of())
                .filter(facts -> symbols.test(facts.atom().symbol())
                        && !role.derives(facts.atom().symbol()))
                .forEach(facts -> ownerOf(facts, role)
                        .ifPresent(owner -> diagnostics.report(place.error(role.agent() + " cannot judge this, since `"
                                + facts.atom().symbol() + "` here is private to " + owner.agent()
                                + "; state that part only in " + owner.agent() + "'s problem, or make it public"))));
    }

    private Optional<Role> ownerOf(FactPattern facts, Role role) {
        Atom atom = facts.atom();
        Stream<Role> peers = roles.stream().filter(peer -> !peer.agent().equals(role.agent()));
        if (role.keepsSecret(atom.symbol())) {
            return peers.filter(peer -> peer.keepsSecret(atom.symbol())
                            && facts.canName(TaskWorld.name(peer))
                            && !atom.arguments().contains(TaskWorld.name(role)))
                    .findFirst();
        }
        return peers.filter(peer -> peer.symbols().containsKey(atom.symbol()) && peer.keepsSecret(atom))
                .findFirst()
                .filter(peer -> complete && !role.keepsSecret(atom) && !isEverPublic(facts, role));
    }

    private boolean isEverPublic(FactPattern facts, Role role) {
        if (!role.isNumber(facts.atom().symbol())) {
            return roles.stream().anyMatch(facts::isPublishedBy);
        }
        return facts.atom().equals(Metric.TOTAL_COST)
                || roles.stream()
                        .filter(peer -> !peer.keepsSecret(facts.atom()))
                        .flatMap(Role::definedNumbers)
                        .anyMatch(facts::overlaps);
    }
}
