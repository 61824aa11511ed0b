package dev.baton.agent.graph;

import dev.baton.agent.ints.Ints;
import dev.baton.agent.language.Atom;
import dev.baton.agent.language.Conjunct;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Role;
import dev.baton.agent.message.GoalsMessage;
import dev.baton.agent.message.LevelsMessage.Claim;
import dev.baton.agent.protocol.Inbox;
import dev.baton.agent.sharing.Fluent;
import dev.baton.agent.sharing.Roster;
import dev.baton.agent.sharing.Vocabulary;
import dev.baton.agent.task.Goal;
import dev.baton.agent.task.Task;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The conjuncts of the global goal in an agent's own files. It may declare a peer's private predicate or object only to
 * state their common goal, so it asks about each conjunct that wants a fact which is never true in public. A peer claims
 * such a conjunct only if it has the same one. Otherwise anyone could test a secret by stating it as a goal.
 */
final class OwnGoals {
    private final Task task;
    /** One for each of the task's goals. */
    private final List<Conjunct> conjuncts;
    /** The places of the conjuncts to ask about. */
    private final List<Integer> asked;

    OwnGoals(Task task, List<Conjunct> conjuncts) {
        this.task = task;
        this.conjuncts = conjuncts;
        this.asked = task.isOpenWorld()
                ? List.of()
                : places().filter(place -> wantsUnpublished(conjuncts.get(place)))
                        .toList();
    }

    Task task() {
        return task;
    }

    List<Long> questions() {
        return asked.stream().map(place -> conjuncts.get(place).fingerprint()).toList();
    }

    /** The peers' questions that are conjuncts of this agent's, about its private facts. */
    List<Claim> claimsIn(Inbox<GoalsMessage> inbox) {
        if (inbox.all(message -> message.questions().isEmpty())) {
            return List.of();
        }
        Set<Long> own = conjuncts.stream()
                .filter(Conjunct::namesSecret)
                .map(Conjunct::fingerprint)
                .collect(Collectors.toSet());
        return task.roster().peers().toList().stream()
                .flatMap(peer -> {
                    List<Long> questions = inbox.from(peer).questions();
                    return IntStream.range(0, questions.size())
                            .filter(place -> own.contains(questions.get(place)))
                            .mapToObj(place -> new Claim(peer, place));
                })
                .toList();
    }

    /** These goals without those that peers have claimed. */
    OwnGoals without(List<Claim> claims) {
        Set<Integer> claimed = claims.stream()
                .filter(claim -> claim.asker() == task.roster().self())
                .map(claim -> asked.get(claim.question()))
                .collect(Collectors.toSet());
        List<Integer> kept = places().filter(place -> !claimed.contains(place)).toList();
        return new OwnGoals(
                task.withGoals(kept.stream().map(task.goals()::get).toList(), new int[0]),
                kept.stream().map(conjuncts::get).toList());
    }

    /**
     * The conjuncts that this agent goes on judging although they may be about a peer's private facts. Only someone with
     * all the files can tell.
     *
     * @param agreed the goals that it answers for
     */
    List<Conjunct> inDoubt(Inbox<GoalsMessage> inbox, List<Goal> agreed) {
        if (task.isOpenWorld()) {
            return List.of();
        }
        List<Fluent> told = publicFacts();
        Set<String> symbols =
                told.stream().map(fact -> fact.variable().symbol()).collect(Collectors.toSet());
        Set<String> objects = told.stream()
                .flatMap(fact -> Stream.concat(fact.variable().arguments().stream(), Stream.ofNullable(fact.value())))
                .collect(Collectors.toSet());
        Set<Integer> judges = agreed.stream().map(Goal::judge).collect(Collectors.toSet());
        return places().filter(place -> {
                    Goal goal = task.goals().get(place);
                    Conjunct conjunct = conjuncts.get(place);
                    if (goal.isLiteral() && inbox.all(message -> Ints.contains(message.literals(), goal.literal()))) {
                        return false;
                    }
                    return (goal.isLiteral() && asked.contains(place))
                            || conjunct.literals().stream()
                                    .anyMatch(literal -> isUnheardOf(literal.atom(), conjunct.role(), symbols, objects)
                                            || (judges.contains(goal.judge())
                                                    && isPrivateAboutPeer(literal, conjunct)));
                })
                .map(conjuncts::get)
                .toList();
    }

    private boolean wantsUnpublished(Conjunct conjunct) {
        return conjunct.wanted().stream()
                        .anyMatch(facts -> !task.mayHold(facts.any()) && !facts.isPublishedBy(conjunct.role()))
                && !conjunct.namesSecret();
    }

    /** Whether the atom's symbol, or one of its objects, is public for the role and yet in no public fact. */
    private static boolean isUnheardOf(Atom atom, Role role, Set<String> symbols, Set<String> objects) {
        boolean bySymbol = !symbols.contains(atom.symbol()) && !role.uses(atom.symbol());
        boolean byObject = atom.terms()
                .anyMatch(term -> role.objects().containsKey(term) && !objects.contains(term) && !role.states(term));
        return (bySymbol || byObject) && !role.keepsSecret(atom);
    }

    private boolean isPrivateAboutPeer(Formula.Literal literal, Conjunct conjunct) {
        Roster roster = task.roster();
        return conjunct.role().keepsSecret(literal.atom().symbol())
                && !literal.atom().arguments().contains(roster.nameOf(roster.self()))
                && roster.peers().toList().stream().map(roster::nameOf).anyMatch(conjunct.patternOf(literal)::canName);
    }

    private List<Fluent> publicFacts() {
        Vocabulary vocabulary = task.vocabulary();
        return IntStream.range(0, vocabulary.fluentCount())
                .filter(fluent -> task.isReached(fluent)
                        && vocabulary.valueOf(fluent) != Vocabulary.FALSE
                        && !task.visibility().isPrivate(fluent))
                .mapToObj(vocabulary::nameOf)
                .toList();
    }

    private Stream<Integer> places() {
        return IntStream.range(0, conjuncts.size()).boxed();
    }
}
