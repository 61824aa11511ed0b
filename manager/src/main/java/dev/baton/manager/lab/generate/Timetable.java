package dev.baton.manager.lab.generate;

import dev.baton.manager.lab.generate.FreightDay.Haulier;
import dev.baton.manager.lab.generate.FreightDay.Order;
import dev.baton.manager.lab.generate.FreightDay.Truck;
import dev.baton.manager.lab.generate.HaulierRegion.Road;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * A plan for a freight day, by rule of thumb. The deadlines and the dock's closing are taken from it, so the task has
 * one. The trucks first collect all orders, the forklifts carry them across as they come in, and the trucks then
 * deliver them. Each load goes to the truck that is free first, and a minute passes between steps.
 */
final class Timetable {
    private record Step(int start, String action, int minutes) {}

    private final FreightDay day;
    private final List<Step> steps = new ArrayList<>();
    /** When each order reached the last of its stages so far: inbound, outbound or delivered. */
    private final Map<Order, Integer> times = new HashMap<>();

    private int lastAtDock;

    Timetable(FreightDay day) {
        this.day = day;
        this.lastAtDock = day.opening();
        List<List<Tour>> fleets = day.hauliers().stream()
                .map(haulier -> haulier.trucks().stream()
                        .map(truck -> new Tour(haulier, truck))
                        .toList())
                .toList();
        for (List<Tour> fleet : fleets) {
            share(
                    day.orders().stream()
                            .filter(order -> fleet.get(0).serves(order.from()))
                            .toList(),
                    fleet,
                    Tour::bringIn);
        }
        List<Order> crossing = day.orders().stream()
                .filter(order -> fleets.stream().noneMatch(fleet -> fleet.get(0).keeps(order)))
                .toList();
        cross(inTurn(crossing));
        for (List<Tour> fleet : fleets) {
            share(
                    inTurn(crossing.stream()
                            .filter(order -> fleet.get(0).serves(order.to()))
                            .toList()),
                    fleet,
                    Tour::takeOut);
            fleet.forEach(Tour::goHome);
        }
    }

    /** When the order is delivered. */
    int timeOf(Order order) {
        return Objects.requireNonNull(times.get(order));
    }

    /** When the last work at the dock ends. */
    int lastAtDock() {
        return lastAtDock;
    }

    String text() {
        return steps.stream()
                .sorted(Comparator.comparingInt(Step::start))
                .map(step -> step.start() + ": (" + step.action() + ") [" + step.minutes() + "]\n")
                .collect(Collectors.joining());
    }

    private List<Order> inTurn(List<Order> orders) {
        return orders.stream().sorted(Comparator.comparingInt(this::timeOf)).toList();
    }

    /** Fills one truck after another with the next orders, and sends it on a trip. */
    private static void share(List<Order> orders, List<Tour> fleet, BiConsumer<Tour, List<Order>> trip) {
        Deque<Order> left = new ArrayDeque<>(orders);
        while (!left.isEmpty()) {
            Tour tour = Collections.min(fleet, Comparator.comparingInt(one -> one.clock));
            List<Order> load = new ArrayList<>();
            int room = tour.truck.room();
            while (!left.isEmpty() && left.element().pallets() <= room) {
                room -= left.element().pallets();
                load.add(left.remove());
            }
            trip.accept(tour, load);
        }
    }

    private void cross(List<Order> orders) {
        List<Integer> idleFrom = new ArrayList<>(Collections.nCopies(day.forklifts(), 0));
        for (Order order : orders) {
            int forklift = idleFrom.indexOf(Collections.min(idleFrom));
            int end = add(
                    Math.max(idleFrom.get(forklift), timeOf(order)),
                    "cross " + ProblemText.name("forklift", forklift) + " " + order.name(),
                    3 * order.pallets());
            idleFrom.set(forklift, end);
            times.put(order, end);
        }
    }

    /** Adds a step that starts a minute after the given time, and returns its end. */
    private int add(int after, String action, int minutes) {
        steps.add(new Step(after + 1, action, minutes));
        return after + 1 + minutes;
    }

    /** One truck's day so far. It always keeps the fuel to get back to its depot. */
    private final class Tour {
        private final HaulierRegion region;
        private final Truck truck;
        private int place;
        private int clock;
        private int centilitres;

        Tour(Haulier haulier, Truck truck) {
            this.region = haulier.region();
            this.truck = truck;
            this.place = region.depot();
            this.centilitres = 100 * truck.fuel();
        }

        boolean serves(int town) {
            return region.towns().contains(town);
        }

        boolean keeps(Order order) {
            return serves(order.from()) && serves(order.to());
        }

        void bringIn(List<Order> load) {
            callAt(load, Order::from, "collect");
            callAt(load.stream().filter(this::keeps).toList(), Order::to, "deliver");
            load.stream().filter(order -> !keeps(order)).forEach(order -> atDock("hand-in", order));
        }

        void takeOut(List<Order> load) {
            load.forEach(order -> atDock("take-out", order));
            callAt(load, Order::to, "deliver");
        }

        void goHome() {
            drive(region.depot());
        }

        /** Calls on the orders' customers, always on the nearest one next. */
        private void callAt(List<Order> orders, ToIntFunction<Order> town, String action) {
            List<Order> left = new ArrayList<>(orders);
            while (!left.isEmpty()) {
                Order next = Collections.min(
                        left, Comparator.comparingInt(order -> region.km(place, town.applyAsInt(order))));
                left.remove(next);
                goTo(town.applyAsInt(next));
                perform(action, next.name() + " " + HaulierRegion.name(place), 10 + 2 * next.pallets());
                times.put(next, clock);
            }
        }

        private void atDock(String action, Order order) {
            goTo(HaulierRegion.DOCK);
            clock = Math.max(clock, Math.max(day.opening(), timeOf(order)));
            perform(action, order.name(), 2 * order.pallets());
            times.put(order, clock);
            lastAtDock = Math.max(lastAtDock, clock);
        }

        private void goTo(int target) {
            if (centilitres < (region.km(place, target) + region.km(target, region.depot())) * truck.litresPer100Km()) {
                goHome();
                perform("refuel", HaulierRegion.name(place), 15);
                centilitres = 100 * truck.tank();
            }
            drive(target);
        }

        private void drive(int target) {
            for (Road road : region.route(place, target)) {
                perform("drive", HaulierRegion.name(road.from()) + " " + HaulierRegion.name(road.to()), road.minutes());
                centilitres -= road.km() * truck.litresPer100Km();
            }
            place = target;
        }

        private void perform(String action, String arguments, int minutes) {
            clock = add(clock, action + " " + truck.name() + " " + arguments, minutes);
        }
    }
}
