package dev.baton.manager.plan.validation;

import dev.baton.manager.task.world.GroundAction;
import dev.baton.manager.task.world.GroundCondition.Fluent;
import dev.baton.manager.task.world.WorldVariable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Gives steps times under PDDL 2.1's rule, which is stricter than a partial order needs: no step may run together with
 * one that writes a variable that it names, even if the value stays the same.
 */
final class PlanTimes {
    private final Map<WorldVariable, BitSet> timesNamed = new HashMap<>();
    private final Map<WorldVariable, BitSet> timesWritten = new HashMap<>();

    private PlanTimes() {}

    /** The time of each step of the schedule, from 0. */
    static List<Integer> of(Schedule schedule, List<GroundAction> cast) {
        PlanTimes table = new PlanTimes();
        List<Integer> times = new ArrayList<>();
        for (int step = 0; step < cast.size(); step++) {
            int earliest = 0;
            for (int before = 0; before < step; before++) {
                if (schedule.order().precedes(before, step)) {
                    earliest = Math.max(earliest, times.get(before) + 1);
                }
            }
            times.add(table.book(cast.get(step), earliest));
        }
        return times;
    }

    private int book(GroundAction action, int earliest) {
        List<WorldVariable> written =
                action.possibleChanges().map(Fluent::variable).toList();
        List<WorldVariable> named =
                Stream.concat(action.reads(), written.stream()).toList();
        BitSet taken = new BitSet();
        named.forEach(variable -> taken.or(timesOf(variable, timesWritten)));
        written.forEach(variable -> taken.or(timesOf(variable, timesNamed)));
        int time = taken.nextClearBit(earliest);
        named.forEach(variable -> timesOf(variable, timesNamed).set(time));
        written.forEach(variable -> timesOf(variable, timesWritten).set(time));
        return time;
    }

    private static BitSet timesOf(WorldVariable variable, Map<WorldVariable, BitSet> times) {
        return times.computeIfAbsent(variable, unused -> new BitSet());
    }
}
