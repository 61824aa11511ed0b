package dev.baton.manager.solve.oracle.timed;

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
import dev.baton.manager.solve.oracle.timed.TimedModel.Not;
import dev.baton.manager.solve.oracle.timed.TimedModel.Operation;
import dev.baton.manager.solve.oracle.timed.TimedModel.Quantity;
import dev.baton.manager.solve.oracle.timed.TimedModel.Read;
import dev.baton.manager.solve.oracle.timed.TimedModel.Rule;
import dev.baton.manager.solve.oracle.timed.TimedModel.Score;
import dev.baton.manager.solve.oracle.timed.TimedModel.Write;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the sections of one agent's files: in the paper's dialect for an open world, else in factored MA-PDDL. For
 * {@link #WHOLE} it writes the whole task as plain PDDL, for VAL.
 */
record TimedPddl(TimedModel model, int agent) {
    static final int WHOLE = -1;

    /** VAL lets a comparison miss by less than this. */
    private static final double MARGIN = 0.0003;

    static String name(int agent) {
        return "agent" + agent;
    }

    static String of(TimedModel model) {
        return IntStream.range(0, model.agents())
                .mapToObj(agent -> new TimedPddl(model, agent))
                .map(files -> "; " + name(files.agent) + "\n" + files.domain() + files.problem())
                .collect(Collectors.joining());
    }

    String domain() {
        String derived = join(
                model.rules().stream()
                        .filter(rule -> has(1 << rule.agent()))
                        .map(Rule::head)
                        .distinct(),
                head -> "(" + head + ")");
        return (agent == WHOLE
                        ? "(:requirements :adl :fluents :durative-actions :duration-inequalities :timed-initial-literals :derived-predicates :constraints :preferences)"
                        : model.openWorld() ? "" : "(:requirements :factored-privacy)")
                + " (:types agent thing) "
                + (agent == WHOLE ? "(:constants spare " + objects(cell -> true) + " - thing)" : "")
                + "\n(:predicates (marked ?x - thing) " + derived + " " + declarations(false)
                + ")\n(:functions (level ?x - thing) " + declarations(true) + ")\n"
                + join(
                        model.rules().stream().filter(rule -> has(1 << rule.agent())),
                        rule -> "(:derived (" + rule.head() + ") " + all(rule.body()) + ")\n")
                + join(model.deeds().stream().filter(deed -> has(1 << deed.agent())), this::action);
    }

    String problem() {
        String secrets = objects(this::isSecret);
        String objects = "(:objects %s - agent spare %s - thing %s)\n"
                .formatted(
                        join(IntStream.range(0, model.agents()).boxed(), TimedPddl::name),
                        objects(cell -> !isSecret(cell)),
                        secrets.isEmpty() ? "" : "(:private " + secrets + " - thing)");
        String timed = join(
                model.timed().stream().filter(literal -> has(literal.staters())),
                literal -> "(at " + time(literal.time()) + " " + signed(literal.value(), atom(literal.cell())) + ")");
        String constraints = join(demands(Kind.ALWAYS), always -> "(always " + check(always.check()) + ")")
                + join(
                        demands(Kind.WITHIN),
                        within -> "(within " + time(within.amount()) + " " + check(within.check()) + ")");
        return (agent == WHOLE ? "" : objects)
                + (isPaper() ? "(:shared-data " + join(cells(), this::sharing) + ")\n" : "")
                + "(:init " + join(cells(), this::initial) + " " + timed + ")\n"
                + (isPaper() ? "(:global-goal (and " : "(:goal (and ")
                + join(demands(Kind.GOAL), goal -> check(goal.check()))
                + join(demands(Kind.PREFERENCE), wish -> "(preference " + wish.name() + " " + check(wish.check()) + ")")
                + "))\n"
                + (constraints.isEmpty() ? "" : "(:constraints (and " + constraints + "))\n")
                + join(model.scores().stream(), this::metric);
    }

    private String metric(Score score) {
        Stream<String> terms = Stream.of(
                        Stream.of("(* " + score.timeRate() + " (total-time))"),
                        score.rates().stream()
                                .filter(rate -> has(rate.cell().members()))
                                .map(rate -> "(* " + rate.factor() + " " + atom(rate.cell()) + ")"),
                        demands(Kind.PREFERENCE)
                                .map(wish -> "(* " + wish.amount() + " (is-violated " + wish.name() + "))"))
                .flatMap(some -> some);
        String sum =
                terms.reduce(Integer.toString(score.constant()), (left, right) -> "(+ " + left + " " + right + ")");
        return "(:metric " + (score.maximize() ? "maximize " : "minimize ") + sum + ")\n";
    }

    private String declarations(boolean numbers) {
        List<Cell> own = cells().filter(
                        cell -> cell.number() == numbers && !cell.term().contains(" "))
                .toList();
        String secrets = join(own.stream().filter(this::isSecret), TimedPddl::atom);
        return join(own.stream().filter(cell -> !isSecret(cell)), TimedPddl::atom)
                + (secrets.isEmpty() ? "" : " (:private " + secrets + ")");
    }

    private String objects(Predicate<Cell> wanted) {
        return join(cells().filter(wanted).filter(cell -> cell.term().contains(" ")), cell -> "o" + cell.index());
    }

    private String sharing(Cell cell) {
        return join(
                IntStream.range(0, model.agents())
                        .filter(peer -> peer != agent && cell.isSeenBy(peer) && !cell.isCost())
                        .boxed(),
                peer -> atom(cell) + " - " + name(peer));
    }

    /** Some shared values are in the files of one agent alone. */
    private String initial(Cell cell) {
        if (Double.isNaN(cell.initial()) || (cell.index() % 3 == 0 && !has(Integer.lowestOneBit(cell.members())))) {
            return "";
        } else if (cell.number()) {
            return "(= " + atom(cell) + " " + number(cell.initial()) + ")";
        }
        return cell.initial() == 1 || isPaper() ? signed(cell.initial() == 1, atom(cell)) : "";
    }

    private String action(Deed deed) {
        if (!deed.isDurative()) {
            return "(:action %s :parameters () :precondition %s :effect (and %s))\n"
                    .formatted(
                            deed.name(),
                            all(deed.start().conditions()),
                            join(deed.start().writes().stream(), write -> effect(write, "")));
        }
        return "(:durative-action %s :parameters () :duration (and %s)\n  :condition (and %s%s%s)\n  :effect (and %s %s))\n"
                .formatted(
                        deed.name(),
                        join(
                                deed.duration().stream(),
                                bound -> "(" + bound.relation() + " ?duration " + quantity(bound.amount()) + ")"),
                        timed("at start", deed.start().conditions()),
                        timed("over all", deed.invariant()),
                        timed("at end", deed.end().conditions()),
                        join(deed.start().writes().stream(), write -> effect(write, "at start")),
                        join(deed.end().writes().stream(), write -> effect(write, "at end")));
    }

    private String effect(Write write, String when) {
        String change = write.target().number()
                ? "(" + write.kind() + " " + atom(write.target()) + " " + quantity(write.amount()) + ")"
                : signed(write.kind().equals("add"), atom(write.target()));
        String effect = when.isEmpty() ? change : "(" + when + " " + change + ")";
        if (write.when().isEmpty() && write.earlier().isEmpty()) {
            return effect;
        }
        String condition = when.isEmpty()
                ? all(write.when())
                : "(and " + timed("at start", write.earlier()) + timed(when, write.when()) + ")";
        return "(when " + condition + " " + effect + ")";
    }

    private String timed(String when, List<Check> checks) {
        return join(checks.stream(), check -> "(" + when + " " + check(check) + ")");
    }

    private String all(List<Check> checks) {
        return check(new Junction(true, checks));
    }

    private String check(Check check) {
        if (check instanceof Holds fact) {
            return atom(fact.cell());
        } else if (check instanceof Derived fact) {
            return "(" + fact.name() + ")";
        } else if (check instanceof Not not) {
            return signed(false, check(not.check()));
        } else if (check instanceof Junction junction) {
            return (junction.all() ? "(and " : "(or ") + join(junction.parts().stream(), this::check) + ")";
        }
        Compare compare = (Compare) check;
        Quantity right = agent == WHOLE && Set.of("<", ">").contains(compare.relation())
                ? new Operation(compare.relation().equals("<") ? '-' : '+', compare.right(), new Constant(MARGIN))
                : compare.right();
        return "(" + compare.relation() + " " + quantity(compare.left()) + " " + quantity(right) + ")";
    }

    private static String quantity(Quantity quantity) {
        if (quantity instanceof Operation both) {
            return "(" + both.sign() + " " + quantity(both.left()) + " " + quantity(both.right()) + ")";
        } else if (quantity instanceof Read read) {
            return atom(read.cell());
        }
        return quantity instanceof Constant constant ? number(constant.value()) : "?duration";
    }

    private Stream<Cell> cells() {
        return model.cells().stream().filter(cell -> has(cell.members()));
    }

    private Stream<Demand> demands(Kind kind) {
        return model.demands(kind).stream().filter(demand -> has(demand.staters()));
    }

    private boolean has(int agents) {
        return agent == WHOLE || (agents >> agent & 1) == 1;
    }

    private boolean isPaper() {
        return model.openWorld() && agent != WHOLE;
    }

    private boolean isSecret(Cell cell) {
        return !model.openWorld() && agent != WHOLE && Integer.bitCount(cell.members()) < model.agents();
    }

    private static String atom(Cell cell) {
        return "(" + cell.term() + ")";
    }

    private static String signed(boolean positive, String text) {
        return positive ? text : "(not " + text + ")";
    }

    private static String time(long ticks) {
        return number((double) ticks / TimedModel.UNIT);
    }

    private static String number(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static <T> String join(Stream<T> things, Function<T, String> text) {
        return things.map(text).filter(words -> !words.isEmpty()).collect(Collectors.joining(" "));
    }
}
