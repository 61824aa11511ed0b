package dev.baton.manager.solve.oracle.timed;

import dev.baton.manager.solve.oracle.timed.Semantics.Impact;
import dev.baton.manager.solve.oracle.timed.TimedModel.Cell;
import dev.baton.manager.solve.oracle.timed.TimedModel.Deed;
import dev.baton.manager.solve.oracle.timed.TimedModel.Demand;
import dev.baton.manager.solve.oracle.timed.TimedModel.Kind;
import dev.baton.manager.solve.oracle.timed.TimedModel.Operation;
import dev.baton.manager.solve.oracle.timed.TimedModel.OwnDuration;
import dev.baton.manager.solve.oracle.timed.TimedModel.Quantity;
import dev.baton.manager.solve.oracle.timed.TimedModel.Timed;
import dev.baton.manager.solve.oracle.timed.TimedModel.Write;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Tries every plan of up to {@link #STEPS} steps of which at most {@link #OVERLAPS} run at once, at all times of the grid.
 * Any events may coincide, and an action may overlap itself. Where an effect reads a duration that the plan may choose,
 * it tries the two extremes and each whole number up to {@link #LONGEST}. Without time the bound is {@link #PLAIN_STEPS}.
 */
final class Explorer {
    static final int STEPS = 4;
    static final int OVERLAPS = 3;
    static final int LONGEST = 4;
    static final int PLAIN_STEPS = 8;

    /** The points of a zone: time 0, the last happening, and then the start of each running action. */
    private static final int ORIGIN = 0;

    private static final int NOW = 1;
    private static final int STARTS = 2;

    private record Run(Deed deed, long shortest, long longest, List<Write> armed) {}

    /** It ends the running action {@code ends} unless that is -1, and otherwise {@code begins} one unless it is plain. */
    private record Event(Impact impact, int ends, List<Run> begins, String text) {}

    record Node(
            double[] state,
            List<Run> running,
            List<Timed> due,
            List<Demand> awaited,
            Zone zone,
            int steps,
            String history) {
        boolean isOver() {
            return running.isEmpty() && due.isEmpty();
        }

        private List<Object> key() {
            return List.of(
                    Arrays.stream(state).boxed().toList(),
                    running.stream()
                            .map(run -> List.of(run.deed.name(), run.shortest, run.longest, run.armed))
                            .toList(),
                    due.size(),
                    awaited);
        }
    }

    private final TimedModel model;
    private final Semantics semantics;
    private final boolean temporal;

    Explorer(TimedModel model) {
        this.model = model;
        this.semantics = new Semantics(model);
        this.temporal = model.isTemporal();
    }

    /** The happenings of some plan, in words. */
    Optional<String> findPlan() {
        Map<List<Object>, List<Node>> seen = new HashMap<>();
        Deque<Node> open = new ArrayDeque<>(List.of(first()));
        while (!open.isEmpty() && semantics.meets(Kind.ALWAYS, semantics.initialState())) {
            Node node = open.remove();
            if (node.isOver() && node.awaited.isEmpty() && semantics.meets(Kind.GOAL, node.state)) {
                return Optional.of(node.history);
            }
            for (Node next : successors(node)) {
                List<Node> alike = seen.computeIfAbsent(next.key(), unused -> new ArrayList<>());
                if (alike.stream().noneMatch(other -> other.steps <= next.steps && other.zone.includes(next.zone))) {
                    alike.add(next);
                    open.add(next);
                }
            }
        }
        return Optional.empty();
    }

    Node first() {
        double[] state = semantics.initialState();
        List<Timed> due = model.timed().stream()
                .sorted(Comparator.comparingLong(Timed::time))
                .toList();
        // The first happening may be at time 0, so the one before it is at -1.
        Zone zone = new Zone(new long[][] {{0, 1}, {-1, 0}});
        return new Node(state, List.of(), due, unmet(model.demands(Kind.WITHIN), state), zone, 0, "");
    }

    List<Node> successors(Node node) {
        List<Node> found = new ArrayList<>();
        combine(node, eventsIn(node), new ArrayList<>(), found);
        return found;
    }

    private List<Event> eventsIn(Node node) {
        List<Event> events = new ArrayList<>();
        for (int place = 0; place < node.running.size(); place++) {
            Run run = node.running.get(place);
            Optional<Impact> end = semantics.end(run.deed, run.armed, node.state, run.shortest);
            if (end.isPresent()) {
                events.add(new Event(end.get(), place, List.of(), "end " + run.deed.name()));
            }
        }
        for (Deed deed : model.deeds()) {
            for (List<Run> begins : waysToBegin(deed, node.state)) {
                semantics
                        .start(deed, node.state, begins.isEmpty() ? 0 : begins.get(0).shortest)
                        .ifPresent(impact -> events.add(new Event(impact, -1, begins, deed.name())));
            }
        }
        return events;
    }

    private List<List<Run>> waysToBegin(Deed deed, double[] state) {
        if (!deed.isDurative()) {
            return List.of(List.of());
        }
        List<Write> armed = semantics.armed(deed, state);
        boolean matters = Stream.concat(deed.start().writes().stream(), armed.stream())
                .anyMatch(write -> !write.target().isCounter() && readsDuration(write.amount()));
        return semantics.durations(deed, state).stream()
                .flatMap(range -> !matters
                        ? Stream.of(new Run(deed, range[0], range[1], armed))
                        : LongStream.concat(
                                        LongStream.of(range),
                                        LongStream.rangeClosed(1, LONGEST).map(units -> units * TimedModel.UNIT))
                                .filter(ticks -> range[0] <= ticks && ticks <= range[1] && ticks < Integer.MAX_VALUE)
                                .distinct()
                                .mapToObj(ticks -> new Run(deed, ticks, ticks, armed)))
                .map(List::of)
                .toList();
    }

    private static boolean readsDuration(Quantity quantity) {
        return quantity instanceof OwnDuration
                || (quantity instanceof Operation both && (readsDuration(both.left()) || readsDuration(both.right())));
    }

    /** Lets the chosen events happen, and then each larger set of them. A start may be chosen twice. */
    private void combine(Node node, List<Event> rest, List<Event> chosen, List<Node> found) {
        if (!chosen.isEmpty()) {
            happen(node, chosen, List.of()).ifPresent(found::add);
        }
        if (!node.due.isEmpty()) {
            happen(
                            node,
                            chosen,
                            node.due.stream()
                                    .filter(literal ->
                                            literal.time() == node.due.get(0).time())
                                    .toList())
                    .ifPresent(found::add);
        }
        boolean mayStart = node.steps + starts(chosen) < (temporal ? STEPS : PLAIN_STEPS);
        for (int place = 0; place < rest.size() && (temporal || chosen.isEmpty()); place++) {
            Event event = rest.get(place);
            if ((event.ends >= 0 || mayStart)
                    && chosen.stream().noneMatch(other -> semantics.interfere(other.impact, event.impact))) {
                chosen.add(event);
                combine(node, rest.subList(event.ends < 0 ? place : place + 1, rest.size()), chosen, found);
                chosen.remove(chosen.size() - 1);
            }
        }
    }

    private Optional<Node> happen(Node node, List<Event> events, List<Timed> literals) {
        List<Impact> impacts = new ArrayList<>(literals.stream().map(Impact::of).toList());
        Zone zone = node.zone.extended();
        int now = STARTS + node.running.size();
        boolean fits = zone.narrow(now, NOW, 1, Zone.ANY)
                && events.stream()
                        .noneMatch(
                                event -> impacts.stream().anyMatch(other -> semantics.interfere(other, event.impact)));
        if (!node.due.isEmpty()) {
            long next = node.due.get(0).time();
            fits = fits
                    && (literals.isEmpty()
                            ? zone.narrow(now, ORIGIN, 0, next - 1)
                            : zone.narrow(now, ORIGIN, next, next));
        }
        fits = fits && node.awaited.stream().allMatch(within -> zone.narrow(now, ORIGIN, 0, within.amount()));

        List<Timed> due = node.due.subList(literals.size(), node.due.size());
        List<Run> running = new ArrayList<>();
        List<Integer> points = new ArrayList<>(List.of(ORIGIN, now));
        for (int place = 0; place < node.running.size() && fits; place++) {
            Run run = node.running.get(place);
            if (ends(events, place)) {
                fits = zone.narrow(now, STARTS + place, run.shortest, run.longest);
            } else {
                fits = zone.narrow(now, STARTS + place, 0, run.longest - 1);
                running.add(run);
                points.add(STARTS + place);
            }
        }
        for (Event event : events) {
            impacts.add(event.impact);
            running.addAll(event.begins);
            event.begins.forEach(run -> points.add(now));
        }
        if (!fits) {
            return Optional.empty();
        }
        double[] state = Semantics.after(node.state, impacts);
        model.cells().stream().filter(Cell::isCounter).forEach(cell -> state[cell.index()] = 0);
        if (running.size() > OVERLAPS
                || !semantics.meets(Kind.ALWAYS, state)
                || !running.stream().allMatch(run -> semantics.holdAll(run.deed.invariant(), state))) {
            return Optional.empty();
        }
        List<Demand> awaited = unmet(node.awaited, state);
        points.set(ORIGIN, due.isEmpty() && awaited.isEmpty() ? -1 : ORIGIN);
        String text = events.stream().map(Event::text).toList()
                + (literals.isEmpty() ? "" : "@" + literals.get(0).time());
        return Optional.of(new Node(
                state,
                running,
                due,
                awaited,
                zone.select(points.stream().mapToInt(point -> point).toArray()),
                node.steps + starts(events),
                node.history + text + " "));
    }

    private static boolean ends(List<Event> events, int place) {
        return events.stream().anyMatch(event -> event.ends == place);
    }

    private static int starts(List<Event> events) {
        return (int) events.stream().filter(event -> event.ends < 0).count();
    }

    private List<Demand> unmet(List<Demand> demands, double[] state) {
        return demands.stream()
                .filter(demand -> !semantics.holds(demand.check(), state))
                .toList();
    }
}
