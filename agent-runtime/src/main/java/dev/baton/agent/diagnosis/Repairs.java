package dev.baton.agent.diagnosis;

import dev.baton.agent.language.Formula;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;

/** The near misses that a regression has met, from which to tell whether one more fact would lead to the goal. */
final class Repairs {
    /** An action that would mend a lack, and for each condition that it misses, the lacks that stand in the way. */
    private record Rule(AgentView to, Formula.Literal gives, NearMiss miss, List<List<MissingLiteral>> needs) {}

    /** How a lack is mended: by an action, whose last missing condition came with {@code cause}. */
    private record Support(Rule rule, int need, MissingLiteral cause) {}

    private final Map<MissingLiteral, List<Rule>> waitingFor = new HashMap<>();

    /** Comparisons are left out: with a road that is missing, its length is too. */
    void add(AgentView to, Formula.Literal gives, NearMiss miss) {
        AgentView actor = miss.actor();
        List<List<MissingLiteral>> needs = miss.missing().stream()
                .map(need -> actor.obstacles(need).stream()
                        .map(literal -> new MissingLiteral(actor, literal))
                        .toList())
                .filter(lacks -> !lacks.isEmpty())
                .toList();
        List<Formula> onFacts = miss.missing().stream()
                .filter(need -> !actor.obstacles(need).isEmpty())
                .toList();
        Rule rule = new Rule(to, gives, new NearMiss(actor, miss.call(), onFacts, miss.distance()), needs);
        needs.stream()
                .flatMap(List::stream)
                .forEach(lack -> waitingFor
                        .computeIfAbsent(lack, unused -> new ArrayList<>())
                        .add(rule));
    }

    /** The way back from the goal to the fact, if all agents' knowing the fact would bring the goal within reach. */
    Optional<GoalChain> through(Formula.Literal fact, List<AgentView> views, GoalChain goal) {
        Map<MissingLiteral, Optional<Support>> mended = new HashMap<>();
        Queue<MissingLiteral> news = new ArrayDeque<>();
        views.forEach(view -> news.add(new MissingLiteral(view, fact)));
        news.forEach(lack -> mended.put(lack, Optional.empty()));
        while (!news.isEmpty()) {
            MissingLiteral cause = news.remove();
            for (Rule rule : waitingFor.getOrDefault(cause, List.of())) {
                MissingLiteral given = new MissingLiteral(rule.to(), rule.gives());
                if (!mended.containsKey(given)
                        && rule.needs().stream().allMatch(any -> any.stream().anyMatch(mended::containsKey))) {
                    mended.put(given, Optional.of(new Support(rule, needWith(cause, rule), cause)));
                    news.add(given);
                }
            }
        }
        return mended.containsKey(goal.lack()) ? Optional.of(follow(goal, mended)) : Optional.empty();
    }

    private static int needWith(MissingLiteral lack, Rule rule) {
        int need = 0;
        while (!rule.needs().get(need).contains(lack)) {
            need++;
        }
        return need;
    }

    private static GoalChain follow(GoalChain chain, Map<MissingLiteral, Optional<Support>> mended) {
        return mended.getOrDefault(chain.lack(), Optional.empty())
                .map(support -> {
                    NearMiss miss = support.rule().miss();
                    Formula need = miss.missing().get(support.need());
                    return follow(chain.then(miss, need, support.cause().literal(), 1), mended);
                })
                .orElse(chain);
    }
}
