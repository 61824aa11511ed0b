package dev.baton.manager.solve.oracle.timed;

import dev.baton.manager.solve.oracle.timed.Explorer.Node;
import dev.baton.manager.solve.oracle.timed.TimedModel.Bound;
import dev.baton.manager.solve.oracle.timed.TimedModel.Cell;
import dev.baton.manager.solve.oracle.timed.TimedModel.Check;
import dev.baton.manager.solve.oracle.timed.TimedModel.Compare;
import dev.baton.manager.solve.oracle.timed.TimedModel.Constant;
import dev.baton.manager.solve.oracle.timed.TimedModel.Deed;
import dev.baton.manager.solve.oracle.timed.TimedModel.Demand;
import dev.baton.manager.solve.oracle.timed.TimedModel.Derived;
import dev.baton.manager.solve.oracle.timed.TimedModel.Holds;
import dev.baton.manager.solve.oracle.timed.TimedModel.Junction;
import dev.baton.manager.solve.oracle.timed.TimedModel.Kind;
import dev.baton.manager.solve.oracle.timed.TimedModel.Moment;
import dev.baton.manager.solve.oracle.timed.TimedModel.Not;
import dev.baton.manager.solve.oracle.timed.TimedModel.Operation;
import dev.baton.manager.solve.oracle.timed.TimedModel.OwnDuration;
import dev.baton.manager.solve.oracle.timed.TimedModel.Quantity;
import dev.baton.manager.solve.oracle.timed.TimedModel.Rate;
import dev.baton.manager.solve.oracle.timed.TimedModel.Read;
import dev.baton.manager.solve.oracle.timed.TimedModel.Rule;
import dev.baton.manager.solve.oracle.timed.TimedModel.Score;
import dev.baton.manager.solve.oracle.timed.TimedModel.Timed;
import dev.baton.manager.solve.oracle.timed.TimedModel.Write;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes a task from a seed. Each task has only some of the language's features, so that simple mixtures are common. Its
 * numbers can take only finitely many values, and most goals are taken from where a random walk ends.
 */
final class TimedGenerator {
    private static final Quantity NOTHING = new Constant(0);
    private static final List<String> RELATIONS = List.of("<", "<=", "=", ">=", ">=", ">");
    private static final int WALKS = 3;
    private static final int TRIES = 40;

    private final SplittableRandom random;
    private final boolean openWorld;
    private final int agents;
    private final boolean durative;
    private final boolean conditional;
    private final boolean disjunctive;
    private final boolean flexible;

    /** Those that conditions and effects are drawn from. */
    private final List<Cell> common = new ArrayList<>();

    /** The numbers that only count what a plan costs. */
    private final List<Cell> counters = new ArrayList<>();

    /** The facts that only timed literals change. */
    private final List<Cell> gates = new ArrayList<>();

    private final List<Cell> cells = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();

    private TimedGenerator(long seed) {
        random = new SplittableRandom(seed);
        openWorld = chance(35);
        agents = 1 + random.nextInt(3);
        durative = chance(75);
        conditional = chance(30);
        disjunctive = chance(35);
        flexible = chance(30);
    }

    static TimedModel task(long seed) {
        return new TimedGenerator(seed).task();
    }

    private TimedModel task() {
        common.addAll(several(2, 4, () -> cell(false, members(), chance(35) ? 1 : 0)));
        common.add(cell(false, everyone(), 0));
        if (!durative || chance(55)) {
            common.addAll(several(1, 3, () -> cell(true, members(), chance(10) ? Double.NaN : random.nextInt(4))));
        }
        if (chance(25)) {
            cells.add(new Cell(cells.size(), "spent" + cells.size(), true, members(), random.nextInt(3)));
            counters.add(cells.get(cells.size() - 1));
        }
        if (chance(30)) {
            cells.add(new Cell(cells.size(), "total-cost", true, everyone(), 0));
            counters.add(cells.get(cells.size() - 1));
        }
        if (durative && chance(25)) {
            gates.addAll(several(1, 2, () -> cell(false, members(), random.nextInt(2))));
        }
        if (chance(20)) {
            addRules(random.nextInt(agents));
        }
        List<Deed> deeds =
                IntStream.range(0, 3 + random.nextInt(3)).mapToObj(this::deed).toList();
        List<Cell> changing = new ArrayList<>(gates);
        if (chance(durative ? 25 : 10)) {
            changing.addAll(several(1, 2, () -> pick(seenBy(random.nextInt(agents), false))));
        }
        List<Timed> timed = timedLiterals(changing);
        List<Demand> demands = new ArrayList<>();
        TimedModel open = new TimedModel(
                openWorld, agents, cells, rules, deeds, timed, demands, chance(50) ? List.of(score()) : List.of());
        Semantics semantics = new Semantics(open);
        double[] first = semantics.initialState();
        if (chance(25)) {
            demand(Kind.ALWAYS, 0, check -> semantics.holds(check, first)).ifPresent(demands::add);
        }
        double[] walked = chance(90) ? endOfWalk(open) : first;
        double[] last = Arrays.equals(walked, first) ? anyState() : walked;
        Predicate<Check> news = check -> !semantics.holds(check, first) && semantics.holds(check, last);
        several(1, 2, () -> demand(Kind.GOAL, 0, news)).forEach(goal -> goal.ifPresent(demands::add));
        several(0, 2, () -> demand(Kind.GOAL, 0, check -> semantics.holds(check, last)))
                .forEach(goal -> goal.ifPresent(demands::add));
        if (chance(durative ? 20 : 5)) {
            demand(Kind.WITHIN, time(), news).ifPresent(demands::add);
        }
        if (chance(25)) {
            demand(Kind.PREFERENCE, random.nextInt(-1, 5), check -> true).ifPresent(demands::add);
        }
        return open.asking(List.copyOf(demands));
    }

    private double[] anyState() {
        return cells.stream()
                .mapToDouble(cell -> random.nextInt(cell.number() ? 5 : 2))
                .toArray();
    }

    /** Of a few walks, the one that changes most. */
    private double[] endOfWalk(TimedModel model) {
        Explorer explorer = new Explorer(model);
        double[] first = explorer.first().state();
        List<double[]> ends = new ArrayList<>(List.of(first));
        for (int walk = 0; walk < WALKS; walk++) {
            for (List<Node> next = List.of(explorer.first()); !next.isEmpty(); ) {
                Node node = pick(next);
                if (node.isOver()) {
                    ends.add(node.state());
                }
                next = explorer.successors(node);
            }
        }
        return Collections.max(
                ends,
                Comparator.comparingLong(end -> common.stream()
                        .filter(cell -> Double.compare(end[cell.index()], first[cell.index()]) != 0)
                        .count()));
    }

    /** Tries a few times for a formula that is wanted. */
    private Optional<Demand> demand(Kind kind, long amount, Predicate<Check> wanted) {
        for (int tries = 0; tries < TRIES; tries++) {
            int agent = random.nextInt(agents);
            Check check = kind == Kind.ALWAYS && chance(70) ? constraint(agent) : check(agent);
            if (wanted.test(check)) {
                boolean shared = !openWorld
                        && chance(50)
                        && check instanceof Holds fact
                        && fact.cell().members() == everyone();
                return Optional.of(new Demand(shared ? everyone() : 1 << agent, kind, "wish", amount, check));
            }
        }
        return Optional.empty();
    }

    private Cell cell(boolean number, int members, double initial) {
        int index = cells.size();
        String term = chance(30) ? (number ? "level o" : "marked o") + index : (number ? "n" : "p") + index;
        cells.add(new Cell(index, term, number, members, initial));
        return cells.get(index);
    }

    private int members() {
        int one = 1 << random.nextInt(agents);
        return chance(60) ? everyone() : openWorld ? one | 1 << random.nextInt(agents) : one;
    }

    private int everyone() {
        return (1 << agents) - 1;
    }

    private void addRules(int agent) {
        rules.add(new Rule(agent, 0, "near", several(1, 2, () -> check(agent))));
        if (chance(50)) {
            rules.add(new Rule(agent, 0, "far", List.of(new Derived("near"), fact(agent))));
            rules.add(new Rule(agent, 0, "far", List.of(fact(agent))));
            rules.add(new Rule(agent, 0, "near", List.of(new Derived("far"), fact(agent))));
        }
        if (chance(40)) {
            rules.add(new Rule(agent, 1, "clear", List.of(new Not(new Derived("near")), fact(agent))));
        }
    }

    private List<Timed> timedLiterals(List<Cell> changing) {
        Map<List<Object>, Timed> literals = new LinkedHashMap<>();
        for (Cell cell : changing) {
            boolean value = cell.initial() == 1;
            for (long time : new TreeSet<>(several(1, 3, this::time))) {
                value ^= chance(85);
                int staters = chance(50) ? cell.members() : Integer.highestOneBit(cell.members());
                literals.put(List.of(cell, time), new Timed(staters, time, cell, value));
            }
        }
        return List.copyOf(literals.values());
    }

    private long time() {
        return random.nextLong(7) * TimedModel.UNIT + (chance(25) ? pick(List.of(1, 2, 500)) : 0);
    }

    private Score score() {
        List<Rate> rates = Stream.concat(counters.stream(), common.stream().filter(cell -> chance(40)))
                .filter(cell -> cell.number() && !Double.isNaN(cell.initial()))
                .map(cell -> new Rate(cell, pick(List.of(1, 1, 2, -1))))
                .toList();
        return new Score(chance(15), chance(20) ? 7 : 0, random.nextInt(3), rates);
    }

    private Deed deed(int index) {
        int agent = index < agents ? index : random.nextInt(agents);
        boolean lasts = durative && chance(85);
        List<Check> needs = several(0, chance(50) ? 1 : 2, () -> check(agent));
        List<Write> early = writes(agent, lasts ? 0 : 1, lasts, false);
        List<Write> late = lasts ? writes(agent, 1, true, true) : new ArrayList<>();
        if (lasts && chance(35)) {
            // A fact that holds, or fails, just while the action runs is what makes others overlap it.
            Cell lent = pick(seenBy(agent, false));
            boolean lock = lent.initial() == 1;
            early.add(plain(lock ? "delete" : "add", lent, NOTHING));
            late.add(plain(lock ? "add" : "delete", lent, NOTHING));
        }
        keepFinite(agent, needs, early, late);
        for (Cell counter : counters) {
            if (counter.isSeenBy(agent) && chance(70)) {
                Quantity amount = lasts && chance(25) ? new OwnDuration() : small(1);
                (lasts && chance(50) ? late : early)
                        .add(new Write(List.of(), trigger(agent), "increase", counter, amount));
            }
        }
        return new Deed(
                "act" + index,
                agent,
                new Moment(needs, early),
                lasts ? duration(agent) : List.of(),
                lasts && chance(45) ? several(1, 2, () -> check(agent)) : List.of(),
                new Moment(lasts && chance(gates.isEmpty() ? 30 : 60) ? List.of(check(agent)) : List.of(), late));
    }

    /** An action that changes a number needs it to be in a range, or else can be taken only once. */
    private void keepFinite(int agent, List<Check> needs, List<Write> early, List<Write> late) {
        List<Write> updates = Stream.concat(early.stream(), late.stream())
                .filter(write -> write.target().number()
                        && !(write.kind().equals("assign") && write.amount() instanceof Constant))
                .toList();
        if (updates.stream().allMatch(write -> write.isIncrement() && write.amount() instanceof Constant)) {
            for (Write write : updates) {
                needs.add(new Compare("<", new Read(write.target()), new Constant(5)));
                needs.add(new Compare(">", new Read(write.target()), new Constant(-1)));
            }
        } else {
            Cell unused = cell(false, 1 << agent, 1);
            needs.add(new Holds(unused));
            early.add(plain("delete", unused, NOTHING));
        }
    }

    private List<Bound> duration(int agent) {
        Quantity amount = chance(20) && !seenBy(agent, true).isEmpty() ? quantity(agent) : small(1);
        if (!flexible || chance(40)) {
            return List.of(new Bound("=", amount));
        }
        Bound longest = new Bound("<=", new Constant(2 + random.nextInt(4)));
        return pick(
                List.of(List.of(new Bound(">=", amount), longest), List.of(new Bound(">=", amount)), List.of(longest)));
    }

    /** One event changes a number twice only by increments. */
    private List<Write> writes(int agent, int least, boolean lasts, boolean atEnd) {
        List<Write> writes = new ArrayList<>();
        for (Write write : several(least, 2, () -> write(agent, lasts, atEnd))) {
            if (!write.target().number()
                    || writes.stream()
                            .noneMatch(other -> other.target().equals(write.target())
                                    && !(other.isIncrement() && write.isIncrement()))) {
                writes.add(write);
            }
        }
        return writes;
    }

    private Write write(int agent, boolean lasts, boolean atEnd) {
        List<Check> earlier = atEnd ? trigger(agent) : List.of();
        if (seenBy(agent, true).isEmpty() || chance(60)) {
            return new Write(
                    earlier, trigger(agent), chance(65) ? "add" : "delete", pick(seenBy(agent, false)), NOTHING);
        }
        String kind = pick(List.of(
                "assign",
                "assign",
                "increase",
                "increase",
                "increase",
                "decrease",
                "decrease",
                "scale-up",
                "scale-down"));
        Quantity amount =
                chance(65) ? small(chance(10) ? 0 : 1) : lasts && chance(40) ? new OwnDuration() : quantity(agent);
        return new Write(earlier, trigger(agent), kind, pick(seenBy(agent, true)), amount);
    }

    private static Write plain(String kind, Cell target, Quantity amount) {
        return new Write(List.of(), List.of(), kind, target, amount);
    }

    private List<Check> trigger(int agent) {
        return conditional && chance(25) ? List.of(check(agent)) : List.of();
    }

    private Check check(int agent) {
        if (disjunctive && chance(25)) {
            return chance(75) ? either(agent) : new Not(new Junction(true, several(2, 2, () -> literal(agent))));
        }
        return literal(agent);
    }

    private Check constraint(int agent) {
        Check one = literal(agent);
        Check other = literal(agent);
        Check either = new Junction(false, List.of(one, other));
        return chance(60)
                ? either
                : new Junction(true, List.of(either, new Not(new Junction(true, List.of(one, other)))));
    }

    private Check either(int agent) {
        return new Junction(false, several(2, 2, () -> literal(agent)));
    }

    private Check literal(int agent) {
        Check atom = fact(agent);
        List<Cell> seen = gates.stream().filter(gate -> gate.isSeenBy(agent)).toList();
        if (!seen.isEmpty() && chance(35)) {
            atom = new Holds(pick(seen));
        } else if (!rules.isEmpty() && rules.get(0).agent() == agent && chance(35)) {
            atom = new Derived(pick(rules).head());
        } else if (!seenBy(agent, true).isEmpty() && chance(35)) {
            atom = new Compare(pick(RELATIONS), quantity(agent), chance(80) ? small(0) : quantity(agent));
        }
        return chance(22) ? new Not(atom) : atom;
    }

    private Check fact(int agent) {
        return new Holds(pick(seenBy(agent, false)));
    }

    private Quantity quantity(int agent) {
        Quantity read = new Read(pick(seenBy(agent, true)));
        if (chance(70)) {
            return read;
        }
        Quantity other = chance(50) ? small(1) : new Read(pick(seenBy(agent, true)));
        char sign = pick(List.of('+', '-', '*', '/'));
        return chance(50) ? new Operation(sign, read, other) : new Operation(sign, other, read);
    }

    private Quantity small(int least) {
        return new Constant(random.nextInt(least, 4));
    }

    private List<Cell> seenBy(int agent, boolean numbers) {
        return common.stream()
                .filter(cell -> cell.isSeenBy(agent) && cell.number() == numbers)
                .toList();
    }

    private <T> List<T> several(int least, int most, Supplier<T> one) {
        return Stream.generate(one)
                .limit(random.nextInt(least, most + 1))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private <T> T pick(List<T> things) {
        return things.get(random.nextInt(things.size()));
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }
}
