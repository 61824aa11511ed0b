package dev.baton.agent.diagnosis;

import dev.baton.agent.diagnosis.Omissions.Likelihood;
import dev.baton.agent.language.Formula;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Works back from a goal, shortest {@link GoalChain} first, to a precondition that is missing. A withheld fact is the best
 * answer, then a comparison that alone stands in the way, then a fact that {@code :init} seems to have left out, then the
 * nearest that no action gives, then a circle.
 */
final class Regression {
    private static final int MOST_LITERALS = 2_000;
    private static final long MOST_TRIES = 1_000_000;
    /** Where an action lacks only what others could give, one that lacks a rigid fact is followed last. */
    private static final long FAR_FETCHED = 1_000;

    private record Queued(GoalChain chain, int serial) {}

    private final List<AgentView> views;
    private final List<NearMisses> searches;
    private final Optional<UnreachedGoals.Withholding> withholding;
    private final Omissions omissions;
    private final Repairs repairs = new Repairs();
    private final Map<MissingLiteral, GoalChain> followed = new LinkedHashMap<>();
    private final Queue<Queued> queue = new PriorityQueue<>(
            Comparator.<Queued>comparingLong(next -> next.chain().length()).thenComparingInt(Queued::serial));
    private int serial;
    private Optional<GoalChain> deadEnd = Optional.empty();
    private Optional<GoalChain> circle = Optional.empty();
    private Optional<List<String>> shortfall = Optional.empty();

    /** With {@code withholding}, a chain that ends at a withheld fact is preferred to any other. */
    Regression(List<AgentView> views, Optional<UnreachedGoals.Withholding> withholding) {
        Set<String> changing =
                views.stream().flatMap(AgentView::changingSymbols).collect(Collectors.toSet());
        this.views = views;
        this.searches =
                views.stream().map(view -> new NearMisses(view, changing)).toList();
        this.withholding = withholding;
        this.omissions = new Omissions(views, changing);
    }

    /** The sentences that lead from the goal to its cause; none if there is nothing to add. */
    List<String> explain(AgentView agent, Formula goal) {
        List<GoalChain> starts = agent.obstacles(goal).stream()
                .map(literal -> new GoalChain(List.of(), agent, literal, 0))
                .toList();
        starts.forEach(this::offer);
        shortfall = agent.shortfall(goal).map(words -> List.of("It needs " + words + "."));
        while (!queue.isEmpty() && !isSpent()) {
            GoalChain chain = queue.remove().chain();
            if (chain.isCircle()) {
                circle = circle.or(() -> Optional.of(chain));
            }
            if (followed.putIfAbsent(chain.lack(), chain) == null) {
                Optional<String> untold = withholding.flatMap(sharing -> untold(chain, sharing));
                if (untold.isPresent()) {
                    return chain.lines(untold);
                } else if (!extend(chain)) {
                    deadEnd = deadEnd.or(() -> Optional.of(chain));
                }
            }
        }
        return shortfall
                .or(() -> starts.stream().findFirst().map(this::conclude))
                .orElse(List.of());
    }

    private List<String> conclude(GoalChain goal) {
        Optional<GoalChain> cause =
                omission(goal).or(() -> deadEnd.filter(chain -> chain.length() < FAR_FETCHED || circle.isEmpty()));
        if (cause.isPresent()) {
            return cause.get().lines(Optional.of(unobtainable(cause.get())));
        } else if (circle.isPresent()) {
            return circle.get().lines(Optional.of("That is a circle: none of these actions can be the first."));
        }
        return followed.values().stream()
                .filter(chain -> !chain.links().isEmpty())
                .findFirst()
                .map(chain -> chain.lines(Optional.empty()))
                .orElse(List.of());
    }

    /** The chain to the fact that was most likely left out of {@code :init}, of those that alone would mend the goal. */
    private Optional<GoalChain> omission(GoalChain goal) {
        Map<Likelihood, List<Formula.Literal>> suspects = followed.keySet().stream()
                .map(MissingLiteral::literal)
                .filter(fact -> !fact.equals(goal.lacking()))
                .distinct()
                .collect(Collectors.groupingBy(omissions::of, TreeMap::new, Collectors.toList()));
        suspects.remove(Likelihood.UNLIKELY);
        return suspects.values().stream()
                .flatMap(List::stream)
                .flatMap(fact -> repairs.through(fact, views, goal).stream())
                .findFirst();
    }

    private boolean isSpent() {
        return followed.size() > MOST_LITERALS
                || searches.stream().mapToLong(NearMisses::tries).sum() > MOST_TRIES;
    }

    /** Returns whether any action could give what the chain lacks. */
    private boolean extend(GoalChain chain) {
        List<NearMiss> misses = new ArrayList<>();
        for (int i = 0; i < views.size(); i++) {
            AgentView supplier = views.get(i);
            if (chain.agent().hasInCommon(chain.lacking().atom(), supplier) && !supplier.reaches(chain.lacking())) {
                misses.addAll(searches.get(i).giving(chain.lacking()));
            }
        }
        misses.removeIf(miss -> miss.missing().isEmpty() || miss.distance() >= NearMiss.IDENTITY);
        boolean hasLikely = misses.stream().anyMatch(miss -> miss.distance() < NearMiss.RIGID);
        for (NearMiss miss : misses) {
            repairs.add(chain.agent(), chain.lacking(), miss);
            shortfall = shortfall.or(() -> shortfall(chain, miss));
            long further = miss.missing().size() + (hasLikely && miss.distance() >= NearMiss.RIGID ? FAR_FETCHED : 0);
            for (Formula needs : miss.missing()) {
                miss.actor().obstacles(needs).forEach(literal -> offer(chain.then(miss, needs, literal, further)));
            }
        }
        return !misses.isEmpty();
    }

    /** The whole explanation, if the action lacks nothing but numbers and the chain leads to it through likely ones. */
    private static Optional<List<String>> shortfall(GoalChain chain, NearMiss miss) {
        AgentView actor = miss.actor();
        if (chain.length() >= FAR_FETCHED
                || !miss.missing().stream()
                        .allMatch(need -> actor.obstacles(need).isEmpty())) {
            return Optional.empty();
        }
        return actor.shortfall(miss.missing().get(0))
                .map(words -> chain.lines(
                        Optional.of(miss.offer(chain.agent().text(chain.lacking())) + ". It needs " + words + ".")));
    }

    private void offer(GoalChain chain) {
        queue.add(new Queued(chain, serial++));
    }

    private Optional<String> untold(GoalChain chain, UnreachedGoals.Withholding sharing) {
        AgentView agent = chain.agent();
        Formula.Literal fact = chain.lacking();
        Stream<AgentView> relays =
                views.stream().filter(peer -> agent.hasInCommon(fact.atom(), peer) && !peer.reaches(fact));
        return Stream.concat(Stream.of(agent), relays)
                .flatMap(hearer -> views.stream()
                        .filter(owner ->
                                sharing.withholds(owner.name(), fact.atom().symbol(), hearer.name()))
                        .filter(owner -> owner.reaches(fact))
                        .map(owner ->
                                owner.name() + " can reach " + agent.text(fact) + ", but " + silence(agent, hearer)))
                .findFirst();
    }

    /** @param hearer the agent itself, or a peer that could pass the fact on to it */
    private static String silence(AgentView agent, AgentView hearer) {
        return hearer.name().equals(agent.name())
                ? "does not tell " + agent.name() + "."
                : "tells neither " + agent.name() + " nor " + hearer.name() + ".";
    }

    private static String unobtainable(GoalChain chain) {
        AgentView agent = chain.agent();
        Formula.Literal fact = chain.lacking();
        String sentence = agent.hasPeers()
                ? "%s does not have %s at the start, cannot bring it about, and never hears of it from a peer."
                        .formatted(agent.name(), agent.text(fact))
                : agent.text(fact) + " does not hold at the start, and no action can bring it about.";
        boolean unknown = agent.graph().task().isOpenWorld()
                && !fact.positive()
                && !agent.reaches(new Formula.Literal(fact.atom(), true));
        return unknown ? sentence + " In this dialect, what :init leaves out is unknown, not false." : sentence;
    }
}
