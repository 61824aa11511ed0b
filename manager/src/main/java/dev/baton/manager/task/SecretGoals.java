package dev.baton.manager.task;

import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Conjunct;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Role;
import dev.baton.agent.language.reader.GoalConjuncts;
import dev.baton.agent.language.reader.ParsedRole;
import dev.baton.agent.language.syntax.Diagnostics;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Node;
import dev.baton.manager.task.world.CommonGoals;
import dev.baton.manager.task.world.TaskWorld;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Checks that a goal about an agent's private facts is among that agent's goals, since no other can judge it. */
final class SecretGoals {
    private final List<Role> roles;
    private final CommonGoals common;
    private final Diagnostics diagnostics;
    private final Map<String, List<Conjunct>> copies;
    private final Map<String, Boolean> usedInPublic = new HashMap<>();
    private boolean mixed;

    private SecretGoals(List<Role> roles, Diagnostics diagnostics) {
        this.roles = roles;
        this.common = new CommonGoals(roles);
        this.diagnostics = diagnostics;
        this.copies = roles.stream()
                .flatMap(role -> Conjunct.of(role).stream())
                .collect(Collectors.groupingBy(Conjunct::key));
    }

    /**
     * Returns whether some conjunct mixes one agent's secrets with another's facts, so that it could hold unnoticed.
     *
     * @param complete whether these are all the agents, so that it is known what is never true in public
     */
    static boolean check(List<ParsedRole> readings, boolean complete, Diagnostics diagnostics) {
        SecretGoals goals =
                new SecretGoals(readings.stream().map(ParsedRole::role).toList(), diagnostics);
        for (ParsedRole reading : readings) {
            for (GoalConjuncts.Stated goal : reading.goals().stated()) {
                for (Conjunct conjunct : Conjunct.of(reading.role(), goal.formula())) {
                    if (complete) {
                        goals.checkPublicNames(conjunct, goal.source());
                    }
                    goals.checkPrivatePredicates(conjunct, goal.source());
                }
            }
        }
        return goals.mixed;
    }

    /** The agent declares in public what a peer keeps private. */
    private void checkPublicNames(Conjunct conjunct, Node place) {
        Optional<Role> keeper = common.keeperOf(conjunct);
        if (keeper.isPresent()) {
            if (!common.isLeftToPeer(conjunct)
                    && conjunct.wanted().stream().anyMatch(facts -> keeper.get().keepsSecret(facts.atom()))) {
                // The agents must meet both copies, though one fact may be meant. So their failure proves nothing.
                mixed = true;
                diagnostics.warn(
                        place,
                        "this goal is about public facts here, and about private ones for "
                                + keeper.get().agent() + "; if they are not the same facts, give them different names");
            }
            return;
        }
        for (Formula.Literal literal : conjunct.literals()) {
            List<Role> owners = conjunct.role().keepsSecret(literal.atom()) ? List.of() : ownersOf(literal, conjunct);
            if (!owners.isEmpty()) {
                diagnostics.report(
                        conjunct.namesSecret() ? needsTwo(conjunct, owners, place) : belongsTo(owners, place));
            }
        }
    }

    /** The peers that keep the literal's fact private, unless it could as well be a public one of the same name. */
    private List<Role> ownersOf(Formula.Literal literal, Conjunct conjunct) {
        Atom atom = literal.atom();
        List<Role> owners = roles.stream()
                .filter(peer -> peer.symbols().containsKey(atom.symbol()) && peer.keepsSecret(atom))
                .toList();
        if (owners.isEmpty()) {
            return owners;
        }
        boolean isAsked = literal.positive() && literal.equals(conjunct.formula());
        boolean namesTheirObject = owners.stream().anyMatch(peer -> atom.terms().anyMatch(peer::hidesObject));
        if (isUsedInPublic(atom.symbol())
                && !((isAsked || namesTheirObject) && common.isNeverPublic(conjunct.patternOf(literal)))) {
            return List.of();
        }
        List<Role> named = owners.stream()
                .filter(peer -> atom.arguments().contains(TaskWorld.name(peer)))
                .toList();
        return named.isEmpty() ? owners : named;
    }

    private boolean isUsedInPublic(String symbol) {
        return usedInPublic.computeIfAbsent(
                symbol, unused -> roles.stream().anyMatch(role -> !role.keepsSecret(symbol) && role.uses(symbol)));
    }

    /** The agent and a peer both keep a predicate private, and its facts about the peer are the peer's. */
    private void checkPrivatePredicates(Conjunct conjunct, Node place) {
        List<Role> peers = peersIn(conjunct, literal -> true);
        if (peers.isEmpty()) {
            return;
        }
        List<Conjunct> same = copies.getOrDefault(conjunct.key(), List.of());
        boolean aboutSelf =
                conjunct.literals().stream().anyMatch(literal -> canBeAbout(conjunct.role(), literal, conjunct));
        List<Role> lacking = peers.stream()
                .filter(peer ->
                        same.stream().noneMatch(copy -> copy.role().agent().equals(peer.agent())))
                .toList();
        if (!aboutSelf && !lacking.isEmpty()) {
            lacking.forEach(peer -> diagnostics.report(belongsTo(List.of(peer), place)));
        } else if (aboutSelf || peers.size() > 1) {
            // An agent takes a peer's private facts to be false. That can only make it miss a plan, unless it wants one
            // false.
            if (same.stream()
                    .noneMatch(copy ->
                            peersIn(copy, literal -> !literal.positive()).isEmpty())) {
                diagnostics.report(needsTwo(conjunct, peers, place));
            } else {
                mixed = true;
                diagnostics.warn(
                        place,
                        "this goal mixes the private facts of several agents, so each that has it must meet it with its own");
            }
        }
    }

    private List<Role> peersIn(Conjunct conjunct, Predicate<Formula.Literal> counts) {
        Role role = conjunct.role();
        List<Formula.Literal> foreign = conjunct.literals().stream()
                .filter(counts)
                .filter(literal -> role.keepsSecret(literal.atom().symbol())
                        && !literal.atom().arguments().contains(TaskWorld.name(role)))
                .toList();
        return roles.stream()
                .filter(peer -> !peer.agent().equals(role.agent())
                        && foreign.stream().anyMatch(literal -> canBeAbout(peer, literal, conjunct)))
                .toList();
    }

    private static boolean canBeAbout(Role role, Formula.Literal literal, Conjunct conjunct) {
        return role.keepsSecret(literal.atom().symbol())
                && conjunct.patternOf(literal).canName(TaskWorld.name(role));
    }

    private static InputException belongsTo(List<Role> owners, Node place) {
        String names = names(owners, " or ");
        return place.error("this goal is about facts that are private to " + names
                + ", who alone can judge it; add it to " + names + "'s goal");
    }

    private static InputException needsTwo(Conjunct conjunct, List<Role> peers, Node place) {
        return place.error(
                conjunct.role().agent() + " cannot judge this goal, which mixes other private facts with those of "
                        + names(peers, " and ") + "; split it into a goal for each agent, or make those facts public");
    }

    private static String names(List<Role> agents, String separator) {
        return agents.stream().map(Role::agent).collect(Collectors.joining(separator));
    }
}
