package dev.baton.manager.solve.oracle.timed;

import dev.baton.manager.solve.oracle.timed.TimedModel.Bound;
import dev.baton.manager.solve.oracle.timed.TimedModel.Cell;
import dev.baton.manager.solve.oracle.timed.TimedModel.Check;
import dev.baton.manager.solve.oracle.timed.TimedModel.Compare;
import dev.baton.manager.solve.oracle.timed.TimedModel.Constant;
import dev.baton.manager.solve.oracle.timed.TimedModel.Deed;
import dev.baton.manager.solve.oracle.timed.TimedModel.Derived;
import dev.baton.manager.solve.oracle.timed.TimedModel.Holds;
import dev.baton.manager.solve.oracle.timed.TimedModel.Junction;
import dev.baton.manager.solve.oracle.timed.TimedModel.Kind;
import dev.baton.manager.solve.oracle.timed.TimedModel.Moment;
import dev.baton.manager.solve.oracle.timed.TimedModel.Not;
import dev.baton.manager.solve.oracle.timed.TimedModel.Operation;
import dev.baton.manager.solve.oracle.timed.TimedModel.Quantity;
import dev.baton.manager.solve.oracle.timed.TimedModel.Read;
import dev.baton.manager.solve.oracle.timed.TimedModel.Rule;
import dev.baton.manager.solve.oracle.timed.TimedModel.Timed;
import dev.baton.manager.solve.oracle.timed.TimedModel.Write;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What PDDL 2.1 says of a model's conditions and events. A state has a value for each cell. */
record Semantics(TimedModel model) {
    private static final double TOLERANCE = 1e-9;

    /** What one event reads and does. Each map is by the index of a cell. */
    record Impact(BitSet reads, Map<Integer, Double> sets, Map<Integer, Double> gains) {
        static Impact of(Timed literal) {
            return new Impact(new BitSet(), Map.of(literal.cell().index(), literal.value() ? 1.0 : 0.0), Map.of());
        }
    }

    double[] initialState() {
        return model.cells().stream().mapToDouble(Cell::initial).toArray();
    }

    boolean holdAll(List<Check> checks, double[] state) {
        return holds(new Junction(true, checks), state);
    }

    boolean holds(Check check, double[] state) {
        return is(true, check, state, derive(state));
    }

    boolean meets(Kind kind, double[] state) {
        return model.demands().stream().allMatch(demand -> demand.kind() != kind || holds(demand.check(), state));
    }

    /** The least and the greatest duration. Empty if there is no positive one. */
    Optional<long[]> durations(Deed deed, double[] state) {
        long[] range = {1, Integer.MAX_VALUE};
        for (Bound bound : deed.duration()) {
            double amount = value(bound.amount(), state, 0);
            if (Double.isNaN(amount) || (amount <= 0 && !bound.relation().equals(">="))) {
                return Optional.empty();
            }
            long ticks = Math.max(1, Math.round(amount * TimedModel.UNIT));
            range[0] = bound.relation().equals("<=") ? range[0] : Math.max(range[0], ticks);
            range[1] = bound.relation().equals(">=") ? range[1] : Math.min(range[1], ticks);
        }
        return range[0] <= range[1] ? Optional.of(range) : Optional.empty();
    }

    /** The effects at the end of an action that the state at its start leaves possible. */
    List<Write> armed(Deed deed, double[] state) {
        return deed.end().writes().stream()
                .filter(write -> holdAll(write.earlier(), state))
                .toList();
    }

    /** Empty if the action cannot start. */
    Optional<Impact> start(Deed deed, double[] state, long duration) {
        Optional<Impact> impact = impact(deed.start(), state, duration);
        if (deed.isDurative()) {
            impact.map(Impact::reads).ifPresent(reads -> {
                deed.duration().forEach(bound -> note(bound.amount(), reads));
                deed.end()
                        .writes()
                        .forEach(write -> write.earlier().forEach(check -> note(check, reads, new HashSet<>())));
            });
        }
        return impact;
    }

    Optional<Impact> end(Deed deed, List<Write> armed, double[] state, long duration) {
        return impact(new Moment(deed.end().conditions(), armed), state, duration);
    }

    /** Whether two events may not happen at one time. */
    boolean interfere(Impact one, Impact other) {
        return disturbs(one, other) || disturbs(other, one);
    }

    static double[] after(double[] state, List<Impact> together) {
        double[] next = state.clone();
        for (Impact impact : together) {
            impact.sets().forEach((cell, value) -> next[cell] = value + 0.0);
            impact.gains().forEach((cell, gain) -> next[cell] += gain);
        }
        return next;
    }

    static double value(Quantity quantity, double[] state, long duration) {
        if (quantity instanceof Operation both) {
            double left = value(both.left(), state, duration);
            double right = value(both.right(), state, duration);
            double result = switch (both.sign()) {
                case '+' -> left + right;
                case '-' -> left - right;
                case '*' -> left * right;
                default -> left / right;
            };
            return Double.isFinite(result) ? result : Double.NaN;
        } else if (quantity instanceof Read read) {
            return state[read.cell().index()];
        }
        return quantity instanceof Constant constant ? constant.value() : (double) duration / TimedModel.UNIT;
    }

    private Optional<Impact> impact(Moment moment, double[] state, long duration) {
        if (!holdAll(moment.conditions(), state)) {
            return Optional.empty();
        }
        Impact impact = new Impact(new BitSet(), new HashMap<>(), new HashMap<>());
        moment.conditions().forEach(check -> note(check, impact.reads(), new HashSet<>()));
        for (Write write : moment.writes()) {
            if (!holdAll(write.when(), state)) {
                continue;
            }
            write.when().forEach(check -> note(check, impact.reads(), new HashSet<>()));
            note(write.amount(), impact.reads());
            int cell = write.target().index();
            double result = result(write, state[cell], value(write.amount(), state, duration));
            if (!Double.isFinite(result)) {
                return Optional.empty();
            } else if (write.isIncrement()) {
                impact.gains().merge(cell, result - state[cell], Double::sum);
            } else {
                // Adding a fact wins over deleting it.
                impact.sets().merge(cell, result, Math::max);
            }
        }
        return Optional.of(impact);
    }

    private static double result(Write write, double before, double amount) {
        return switch (write.kind()) {
            case "add" -> 1;
            case "delete" -> 0;
            case "assign" -> amount;
            case "increase" -> before + amount;
            case "decrease" -> before - amount;
            case "scale-up" -> before * amount;
            default -> before / amount;
        };
    }

    private boolean disturbs(Impact writer, Impact other) {
        for (int cell : writer.sets().keySet()) {
            boolean rivals = other.sets().containsKey(cell)
                    && (model.cells().get(cell).number()
                            || !writer.sets().get(cell).equals(other.sets().get(cell)));
            if (rivals || other.reads().get(cell) || other.gains().containsKey(cell)) {
                return true;
            }
        }
        return writer.gains().keySet().stream().anyMatch(other.reads()::get);
    }

    private Set<String> derive(double[] state) {
        Set<String> derived = new HashSet<>();
        for (Rule last : model.rules()) {
            // One pass for each rule of a stratum reaches its fixed point.
            for (Rule rule : model.rules()) {
                if (rule.stratum() == last.stratum() && is(true, new Junction(true, rule.body()), state, derived)) {
                    derived.add(rule.head());
                }
            }
        }
        return derived;
    }

    /** A comparison with an undefined side is neither true nor false. */
    private static boolean is(boolean truth, Check check, double[] state, Set<String> derived) {
        if (check instanceof Holds fact) {
            return (state[fact.cell().index()] == 1) == truth;
        } else if (check instanceof Derived fact) {
            return derived.contains(fact.name()) == truth;
        } else if (check instanceof Not not) {
            return is(!truth, not.check(), state, derived);
        } else if (check instanceof Junction junction) {
            boolean needsAll = junction.all() == truth;
            for (Check part : junction.parts()) {
                if (is(truth, part, state, derived) != needsAll) {
                    return !needsAll;
                }
            }
            return needsAll;
        }
        Compare compare = (Compare) check;
        double excess = value(compare.left(), state, 0) - value(compare.right(), state, 0);
        String order = Math.abs(excess) < TOLERANCE ? "=" : excess < 0 ? "<" : ">";
        return !Double.isNaN(excess) && compare.relation().contains(order) == truth;
    }

    /** A condition reads all that it names, and all that the rules of its derived facts name. */
    private void note(Check check, BitSet reads, Set<String> seen) {
        if (check instanceof Holds fact) {
            reads.set(fact.cell().index());
        } else if (check instanceof Not not) {
            note(not.check(), reads, seen);
        } else if (check instanceof Junction junction) {
            junction.parts().forEach(part -> note(part, reads, seen));
        } else if (check instanceof Compare compare) {
            note(compare.left(), reads);
            note(compare.right(), reads);
        } else if (check instanceof Derived fact && seen.add(fact.name())) {
            model.rules().stream()
                    .filter(rule -> rule.head().equals(fact.name()))
                    .forEach(rule -> note(new Junction(true, rule.body()), reads, seen));
        }
    }

    private static void note(Quantity quantity, BitSet reads) {
        if (quantity instanceof Read read) {
            reads.set(read.cell().index());
        } else if (quantity instanceof Operation both) {
            note(both.left(), reads);
            note(both.right(), reads);
        }
    }
}
