package dev.baton.manager.plan.validation;

import dev.baton.manager.plan.validation.OrderSearch.Probe;
import dev.baton.manager.plan.validation.OrderSearch.TooManyOrders;
import dev.baton.manager.task.world.FormulaText;
import dev.baton.manager.task.world.GroundAction;
import dev.baton.manager.task.world.GroundCondition.Fluent;
import dev.baton.manager.task.world.GroundUpdate;
import dev.baton.manager.task.world.Requirement;
import dev.baton.manager.task.world.WorldVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The paper's mutual consistency: nothing that a step needs or brings about contradicts what a step that is not
 * ordered with it needs or brings about. A conditional effect counts if some order lets it take place. Two
 * effects on one number contradict each other unless both are increments.
 */
record Consistency(Schedule schedule, List<GroundAction> actions, OrderSearch search) {
    private record Claim(int step, Fluent fluent, boolean needed) {}

    private record Change(int step, GroundUpdate update) {}

    /** Describes the first pair of steps that is not consistent. */
    Optional<String> firstFault() throws TooManyOrders {
        Map<WorldVariable, List<Claim>> earlier = new HashMap<>();
        for (int step = 0; step < actions.size(); step++) {
            for (Claim claim : claims(step)) {
                List<Claim> rivals = earlier.computeIfAbsent(claim.fluent().variable(), unused -> new ArrayList<>());
                for (Claim rival : rivals) {
                    if (schedule.order().unordered(rival.step(), step)
                            && rival.fluent().contradicts(claim.fluent())
                            && search.find(List.of(probe(rival), probe(claim))).isPresent()) {
                        return Optional.of(schedule.text(rival.step()) + " and " + schedule.text(step)
                                + " are not ordered, but the first " + text(rival) + " and the second " + text(claim));
                    }
                }
                rivals.add(claim);
            }
        }
        return firstFaultOfUpdates();
    }

    private Optional<String> firstFaultOfUpdates() throws TooManyOrders {
        Map<WorldVariable, List<Change>> earlier = new HashMap<>();
        for (int step = 0; step < actions.size(); step++) {
            for (GroundUpdate update : actions.get(step).possibleUpdates().toList()) {
                Change change = new Change(step, update);
                List<Change> rivals = earlier.computeIfAbsent(update.target(), unused -> new ArrayList<>());
                for (Change rival : rivals) {
                    if (schedule.order().unordered(rival.step(), step)
                            && !rival.update().commutesWith(update)
                            && search.find(List.of(probe(rival), probe(change))).isPresent()) {
                        return Optional.of(schedule.text(rival.step()) + " and " + schedule.text(step)
                                + " are not ordered, but the first has the effect " + text(rival) + " and the second "
                                + text(change));
                    }
                }
                rivals.add(change);
            }
        }
        return Optional.empty();
    }

    private Probe probe(Change change) {
        GroundAction action = actions.get(change.step());
        WorldVariable target = change.update().target();
        return new Probe(
                change.step(),
                action.deciders(target).toList(),
                state -> action.updates(state).getOrDefault(target, List.of()).contains(change.update()));
    }

    private String text(Change change) {
        return change.update().text(new FormulaText(actions.get(change.step()).actor()));
    }

    private List<Claim> claims(int step) {
        GroundAction action = actions.get(step);
        Stream<Claim> needs = action.preconditions().stream()
                .map(Requirement::condition)
                .filter(Fluent.class::isInstance)
                .map(condition -> new Claim(step, (Fluent) condition, true));
        return Stream.concat(needs, action.possibleChanges().map(fluent -> new Claim(step, fluent, false)))
                .toList();
    }

    private Probe probe(Claim claim) {
        if (claim.needed()) {
            return new Probe(claim.step(), List.of(), state -> true);
        }
        GroundAction action = actions.get(claim.step());
        return new Probe(
                claim.step(),
                action.deciders(claim.fluent().variable()).toList(),
                state -> action.changes(state).contains(claim.fluent()));
    }

    private String text(Claim claim) {
        return (claim.needed() ? "needs " : "brings about ")
                + new FormulaText(actions.get(claim.step()).actor()).fluent(claim.fluent());
    }
}
