package dev.baton.agent.diagnosis;

import dev.baton.agent.graph.DisRpg;
import dev.baton.agent.language.Action;
import dev.baton.agent.language.Formula;
import dev.baton.agent.language.Formulas;
import dev.baton.agent.task.Operator;
import dev.baton.agent.task.Placement;
import dev.baton.schema.Trait;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the actions that can never apply. */
public final class DeadActions {
    /** Why one agent can never take an action, and how far it is from that. */
    private record Cause(String text, long distance) {}

    private DeadActions() {}

    /** Why, by the name of each action that none of the agents that have it can take. */
    public static Map<String, String> among(List<AgentView> views) {
        if (views.stream().anyMatch(view -> view.graph().task().measures().has(Trait.INTERLOCKS))) {
            // Actions that can only start together are missing from the graph.
            return Map.of();
        }
        Set<String> taken = views.stream()
                .map(AgentView::graph)
                .flatMap(graph -> graph.task().operators().stream().filter(operator -> isIn(graph, operator)))
                .filter(operator -> !(operator.part() instanceof Placement.Start))
                .map(Operator::action)
                .collect(Collectors.toSet());
        Map<String, List<Optional<Cause>>> causes = new LinkedHashMap<>();
        for (AgentView view : views) {
            NearMisses search = new NearMisses(view, view.changingSymbols().collect(Collectors.toSet()));
            for (Action action : view.role().actions()) {
                if (!taken.contains(action.name())) {
                    causes.computeIfAbsent(action.name(), unused -> new ArrayList<>())
                            .add(cause(action, search));
                }
            }
        }
        Map<String, String> dead = new LinkedHashMap<>();
        causes.forEach((action, found) -> {
            if (found.stream().allMatch(Optional::isPresent)) {
                found.stream()
                        .flatMap(Optional::stream)
                        .min(Comparator.comparingLong(Cause::distance))
                        .ifPresent(nearest -> dead.put(action, nearest.text()));
            }
        });
        return dead;
    }

    private static boolean isIn(DisRpg graph, Operator operator) {
        return Arrays.stream(operator.preconditions()).allMatch(fluent -> graph.levelOf(fluent) != DisRpg.UNREACHED);
    }

    /** Empty where it may apply after all: an action that changes nothing has no operator either. */
    private static Optional<Cause> cause(Action action, NearMisses search) {
        if (contradictsItself(action.precondition())) {
            return Optional.of(new Cause("its precondition asks for a fact and for its negation", 0));
        }
        Optional<NearMiss> nearest = search.of(action).stream().findFirst();
        if (!search.wasThorough()) {
            return Optional.empty();
        } else if (nearest.isEmpty()) {
            return Optional.of(new Cause("no objects fit its parameters", Long.MAX_VALUE));
        }
        return nearest.filter(miss -> !miss.missing().isEmpty()).map(miss -> new Cause(text(miss), miss.distance()));
    }

    private static String text(NearMiss miss) {
        AgentView actor = miss.actor();
        Formula first = miss.missing().get(0);
        return "the nearest, `" + miss.call() + "`, needs "
                + actor.shortfall(first)
                        .filter(words -> actor.obstacles(first).isEmpty())
                        .orElseGet(() -> actor.text(first) + ", which is out of reach"
                                + (actor.hasPeers() ? " for " + actor.name() : ""));
    }

    private static boolean contradictsItself(Formula precondition) {
        List<Formula> conjuncts = Formulas.conjuncts(precondition);
        return conjuncts.stream()
                .anyMatch(part -> part instanceof Formula.Literal literal
                        && conjuncts.contains(new Formula.Literal(literal.atom(), !literal.positive())));
    }
}
