package dev.baton.manager.task.world;

import dev.baton.agent.language.Conjunct;
import dev.baton.agent.language.FactPattern;
import dev.baton.agent.language.Role;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Who judges each conjunct of the global goal. An agent may declare a peer's private predicate or object only to state
 * their common goal. Its copy of the conjunct then asks for a fact that is never true in public, and the peer's counts.
 */
public final class CommonGoals {
    private final List<Role> roles;
    private final Map<String, Role> keepers = new HashMap<>();

    public CommonGoals(List<Role> roles) {
        this.roles = roles;
        roles.stream()
                .flatMap(role -> Conjunct.of(role).stream())
                .filter(Conjunct::namesSecret)
                .forEach(conjunct -> keepers.putIfAbsent(conjunct.key(), conjunct.role()));
    }

    /** The role's conjuncts, without those that it leaves to a peer. */
    public List<Conjunct> judgedBy(Role role) {
        return Conjunct.of(role).stream()
                .filter(conjunct -> !isLeftToPeer(conjunct))
                .toList();
    }

    /** The place of the role whose facts decide the conjunct. */
    public int judgeOf(Conjunct conjunct) {
        return roles.indexOf(isLeftToPeer(conjunct) ? keeperOf(conjunct).orElseThrow() : conjunct.role());
    }

    public boolean isLeftToPeer(Conjunct conjunct) {
        return keeperOf(conjunct).isPresent() && conjunct.wanted().stream().anyMatch(this::isNeverPublic);
    }

    /** For a conjunct in public names, a peer that has it too, and in whose files it names a secret. */
    public Optional<Role> keeperOf(Conjunct conjunct) {
        return keepers.isEmpty() || conjunct.namesSecret()
                ? Optional.empty()
                : Optional.ofNullable(keepers.get(conjunct.key()));
    }

    public boolean isNeverPublic(FactPattern facts) {
        return roles.stream().noneMatch(facts::isPublishedBy);
    }
}
