package dev.baton.manager.lab.generate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The roads of one haulier. They join its towns to each other, to the dock, and to one town of the next region, where
 * it competes. Towns are numbered through all regions.
 */
final class HaulierRegion {
    /** The dock's number among the places. */
    static final int DOCK = -1;

    /** A two-way road. */
    record Road(int from, int to, int km, int minutes) {
        Road back() {
            return new Road(to, from, km, minutes);
        }
    }

    /** In kilometres from the dock. */
    private record Point(double east, double north) {
        double distanceTo(Point other) {
            return StrictMath.hypot(east - other.east, north - other.north);
        }
    }

    private final List<Integer> towns;
    private final List<Road> roads = new ArrayList<>();

    private HaulierRegion(List<Integer> towns) {
        this.towns = towns;
    }

    /** Regions that lie in a ring around the dock. */
    static List<HaulierRegion> draw(int count, int townsInEach, SplittableRandom random) {
        Map<Integer, Point> map = new HashMap<>(Map.of(DOCK, new Point(0, 0)));
        List<HaulierRegion> regions = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            double angle = 2 * Math.PI * number / count;
            int away = random.nextInt(60, 100);
            HaulierRegion region = new HaulierRegion(IntStream.range(number * townsInEach, (number + 1) * townsInEach)
                    .boxed()
                    .toList());
            for (int town : region.towns) {
                map.put(
                        town,
                        new Point(
                                away * StrictMath.cos(angle) + random.nextInt(-35, 36),
                                away * StrictMath.sin(angle) + random.nextInt(-35, 36)));
            }
            regions.add(region);
        }
        for (int number = 0; number < count; number++) {
            HaulierRegion region = regions.get(number);
            for (int built = 1; built < townsInEach; built++) {
                region.join(region.towns.get(built), region.towns.subList(0, built), 2, map, random);
            }
            region.join(DOCK, region.towns, 2, map, random);
            region.join(regions.get((number + 1) % count).towns.get(townsInEach - 1), region.towns, 1, map, random);
        }
        return regions;
    }

    /** Builds roads from a place to the nearest few of some others. Roads wind, and some are faster than others. */
    private void join(int place, List<Integer> others, int few, Map<Integer, Point> map, SplittableRandom random) {
        Point here = Objects.requireNonNull(map.get(place));
        ToDoubleFunction<Integer> distance = other -> here.distanceTo(Objects.requireNonNull(map.get(other)));
        for (int other : others.stream()
                .sorted(Comparator.comparingDouble(distance))
                .limit(few)
                .toList()) {
            int km = 5 + (int) (1.2 * distance.applyAsDouble(other));
            Road road = new Road(place, other, km, km * 60 / random.nextInt(55, 80));
            roads.add(road);
            roads.add(road.back());
        }
    }

    static String name(int place) {
        return place == DOCK ? "dock" : ProblemText.name("town", place);
    }

    List<Integer> towns() {
        return towns;
    }

    /** Where the trucks start and end, and can fill up. */
    int depot() {
        return towns.get(0);
    }

    /** Each road, in both directions. */
    List<Road> roads() {
        return roads;
    }

    /** The dock, the region's towns and the one beyond its border. */
    List<Integer> places() {
        return roads.stream().map(Road::from).distinct().sorted().toList();
    }

    int km(int from, int to) {
        return length(route(from, to));
    }

    /** The shortest way, by Dijkstra's algorithm. */
    List<Road> route(int from, int to) {
        Set<Integer> reached = new HashSet<>();
        Queue<List<Road>> open = new PriorityQueue<>(Comparator.comparingInt(HaulierRegion::length));
        open.add(List.of());
        while (true) {
            List<Road> way = open.remove();
            int end = way.isEmpty() ? from : way.get(way.size() - 1).to();
            if (end == to) {
                return way;
            }
            if (reached.add(end)) {
                roads.stream()
                        .filter(road -> road.from() == end)
                        .forEach(road -> open.add(
                                Stream.concat(way.stream(), Stream.of(road)).toList()));
            }
        }
    }

    private static int length(List<Road> way) {
        return way.stream().mapToInt(Road::km).sum();
    }
}
