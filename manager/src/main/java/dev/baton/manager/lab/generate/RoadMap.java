package dev.baton.manager.lab.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * The map of a transportation task: cities along a highway with a few bypasses, and what has to go where. It does not
 * depend on the number of hauliers.
 *
 * @param exchange the city of the warehouse
 */
record RoadMap(int cities, List<Link> roads, int exchange, List<Consignment> consignments) {
    /** A package and its journey. */
    record Consignment(String name, Kind kind, int from, int to) {}

    enum Kind {
        /** From a city into the warehouse. */
        RAW,
        /** From the warehouse to a city. */
        PRODUCT,
        /** From city to city. */
        FREIGHT
    }

    private static final double BYPASS = 0.25;

    static RoadMap draw(int cities, int packages, SplittableRandom random) {
        List<Link> roads = new ArrayList<>();
        for (int city = 0; city + 1 < cities; city++) {
            roads.add(new Link(city, city + 1));
            if (city + 2 < cities && random.nextDouble() < BYPASS) {
                roads.add(new Link(city, city + 2));
            }
        }
        int exchange = random.nextInt(cities);
        List<Consignment> consignments = new ArrayList<>();
        for (int number = 0; number < packages; number++) {
            Kind kind = Kind.values()[number % Kind.values().length];
            int one = kind == Kind.FREIGHT ? random.nextInt(cities) : exchange;
            int other = (one + 1 + random.nextInt(cities - 1)) % cities;
            String name = ProblemText.name("package", number);
            consignments.add(
                    kind == Kind.RAW
                            ? new Consignment(name, kind, other, one)
                            : new Consignment(name, kind, one, other));
        }
        return new RoadMap(cities, roads, exchange, consignments);
    }

    /** Each haulier works one stretch of the highway. Where there are more hauliers than stretches, some are rivals. */
    List<Link> roadsOf(int haulier, int hauliers) {
        int stretches = Math.min(hauliers, cities - 1);
        return roads.stream()
                .filter(road -> road.from() * stretches / (cities - 1) == haulier % stretches)
                .toList();
    }

    List<Integer> areaOf(int haulier, int hauliers) {
        return roadsOf(haulier, hauliers).stream()
                .flatMap(road -> Stream.of(road.from(), road.to()))
                .distinct()
                .sorted()
                .toList();
    }

    List<Consignment> consignmentsOf(Kind kind) {
        return consignments.stream().filter(one -> one.kind() == kind).toList();
    }
}
