package dev.baton.manager.solve.oracle.timed;

import java.math.BigDecimal;
import java.util.List;

/** A ground task with numbers and time. Sets of agents are bit masks, and times are in thousandths. */
record TimedModel(
        boolean openWorld,
        int agents,
        List<Cell> cells,
        List<Rule> rules,
        List<Deed> deeds,
        List<Timed> timed,
        List<Demand> demands,
        List<Score> scores) {
    static final int UNIT = 1000;

    /** A fact, whose value is 0 or 1, or a number, which is NaN while undefined. {@code term} has no brackets. */
    record Cell(int index, String term, boolean number, int members, double initial) {
        boolean isSeenBy(int agent) {
            return (members >> agent & 1) == 1;
        }

        /** Whether it is a number that nothing reads. */
        boolean isCounter() {
            return isCost() || term.startsWith("spent");
        }

        boolean isCost() {
            return term.equals("total-cost");
        }
    }

    sealed interface Quantity {}

    record Constant(double value) implements Quantity {}

    record Read(Cell cell) implements Quantity {}

    record OwnDuration() implements Quantity {}

    record Operation(char sign, Quantity left, Quantity right) implements Quantity {}

    sealed interface Check {}

    record Holds(Cell cell) implements Check {}

    record Derived(String name) implements Check {}

    record Compare(String relation, Quantity left, Quantity right) implements Check {}

    record Not(Check check) implements Check {}

    record Junction(boolean all, List<Check> parts) implements Check {}

    /** Rules come by stratum, and a body denies only heads of lower ones. */
    record Rule(int agent, int stratum, String head, List<Check> body) {}

    /**
     * An effect. Its {@code kind} is {@code add}, {@code delete} or one of the five updates.
     *
     * @param earlier for one at the end of an action, what must have held at its start
     */
    record Write(List<Check> earlier, List<Check> when, String kind, Cell target, Quantity amount) {
        boolean isIncrement() {
            return kind.equals("increase") || kind.equals("decrease");
        }
    }

    /** A plain action, or one end of a durative one. */
    record Moment(List<Check> conditions, List<Write> writes) {}

    record Bound(String relation, Quantity amount) {}

    /** An action. It is plain if its duration has no bound, and then only its start counts. */
    record Deed(String name, int agent, Moment start, List<Bound> duration, List<Check> invariant, Moment end) {
        boolean isDurative() {
            return !duration.isEmpty();
        }
    }

    /** A timed literal, and the agents whose files have it. */
    record Timed(int staters, long time, Cell cell, boolean value) {}

    enum Kind {
        GOAL,
        ALWAYS,
        WITHIN,
        PREFERENCE
    }

    /** {@code amount} is the deadline of a {@code within}, and the price of a preference. */
    record Demand(int staters, Kind kind, String name, long amount, Check check) {}

    /** The one metric of a task. Each agent states the terms that it can see. */
    record Score(boolean maximize, int constant, int timeRate, List<Rate> rates) {}

    record Rate(Cell cell, int factor) {}

    /** One step of a plan. */
    record Taken(Deed deed, long start, long duration) {
        @Override
        public String toString() {
            String length = deed.isDurative() ? " [" + BigDecimal.valueOf(duration, 3) + "]" : "";
            return BigDecimal.valueOf(start, 3) + ": (" + deed.name() + ")" + length;
        }
    }

    boolean isTemporal() {
        return !timed.isEmpty()
                || deeds.stream().anyMatch(Deed::isDurative)
                || !demands(Kind.WITHIN).isEmpty();
    }

    List<Demand> demands(Kind kind) {
        return demands.stream().filter(demand -> demand.kind() == kind).toList();
    }

    Deed deed(String name) {
        return deeds.stream()
                .filter(deed -> deed.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    TimedModel asking(List<Demand> others) {
        return new TimedModel(openWorld, agents, cells, rules, deeds, timed, others, scores);
    }
}
