package dev.baton.manager.lab.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * All that is drawn for a cross-dock task: who has what, and what has to go where.
 *
 * @param opening the minute at which the dock opens
 */
record FreightDay(List<Haulier> hauliers, List<Order> orders, int forklifts, int opening) {
    /** A haulier, which can fill up at its depot and at one more {@code pump}. */
    record Haulier(String name, HaulierRegion region, List<Truck> trucks, int pump, int centsPerKm) {}

    /** A truck, with its room in pallets, and its tank and the fuel in it in litres. */
    record Truck(String name, int room, int litresPer100Km, int tank, int fuel) {}

    record Order(String name, int pallets, int from, int to) {}

    /** The largest order fits the smallest truck. */
    private static final int MOST_PALLETS = 12;

    /** One order in so many stays in its region. */
    private static final int LOCAL = 4;

    static FreightDay draw(CrossDockTask task) {
        SplittableRandom random = new SplittableRandom(task.seed());
        List<Haulier> hauliers = new ArrayList<>();
        for (HaulierRegion region : HaulierRegion.draw(task.hauliers(), task.towns(), random)) {
            List<Truck> trucks = new ArrayList<>();
            for (int number = 0; number < task.trucks(); number++) {
                trucks.add(truck(hauliers.size() * task.trucks() + number, region, random));
            }
            int pump = region.towns().get(random.nextInt(1, task.towns()));
            hauliers.add(new Haulier(
                    ProblemText.name("haulier", hauliers.size()), region, trucks, pump, 5 * random.nextInt(22, 37)));
        }
        int opening = 30 * random.nextInt(3, 7);
        List<Order> orders = new ArrayList<>();
        for (int number = 0; number < task.orders(); number++) {
            int origin = number % task.hauliers();
            int target = (number + 1) % LOCAL == 0 ? origin : another(origin, task.hauliers(), random);
            int from = random.nextInt(task.towns());
            int to = origin == target ? another(from, task.towns(), random) : random.nextInt(task.towns());
            orders.add(new Order(
                    ProblemText.name("order", number),
                    random.nextInt(2, MOST_PALLETS + 1),
                    hauliers.get(origin).region().towns().get(from),
                    hauliers.get(target).region().towns().get(to)));
        }
        return new FreightDay(hauliers, orders, task.forklifts(), opening);
    }

    /** A full tank takes a truck from the depot to any place and back. */
    private static Truck truck(int number, HaulierRegion region, SplittableRandom random) {
        int room = MOST_PALLETS + 6 * random.nextInt(4);
        int thirst = 16 + room / 2;
        int farthest = region.places().stream()
                .mapToInt(place -> region.km(region.depot(), place))
                .max()
                .orElseThrow();
        int tank = 10 * (2 * farthest * thirst / 1000 + 1);
        return new Truck(ProblemText.name("truck", number), room, thirst, tank, random.nextInt(tank / 3, tank + 1));
    }

    private static int another(int taken, int count, SplittableRandom random) {
        return (taken + random.nextInt(1, count)) % count;
    }
}
