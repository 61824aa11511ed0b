package dev.baton.manager.lab.generate;

import dev.baton.manager.lab.generate.FreightDay.Haulier;
import dev.baton.manager.lab.generate.FreightDay.Order;
import dev.baton.manager.lab.generate.FreightDay.Truck;
import dev.baton.manager.lab.generate.HaulierRegion.Road;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes what the hauliers and the dock of a cross-dock task know and want. */
final class CrossDockWriter {
    private static final int QUARTER_HOUR = 15;

    private final CrossDockTask task;
    private final FreightDay day;
    private final Timetable timetable;

    CrossDockWriter(CrossDockTask task) {
        this.task = task;
        this.day = FreightDay.draw(task);
        this.timetable = new Timetable(day);
    }

    GeneratedFiles files() {
        List<ProblemText> problems = new ArrayList<>();
        day.hauliers().forEach(haulier -> problems.add(haulier(haulier)));
        problems.add(dock());
        return ProblemText.scenario(
                        "Hauliers and a cross-dock deliver orders by their deadlines.", task.command(), problems)
                .add("haulier.pddl", CrossDockDomains.HAULIER)
                .add("cross-dock.pddl", CrossDockDomains.DOCK);
    }

    private ProblemText haulier(Haulier haulier) {
        HaulierRegion region = haulier.region();
        String depot = HaulierRegion.name(region.depot());
        ProblemText problem = ProblemText.factored(haulier.name(), "haulier");
        problem.declare(ProblemText.names("order", task.orders()), "order");
        problem.declare(
                region.places().stream()
                        .filter(place -> place != HaulierRegion.DOCK)
                        .map(HaulierRegion::name)
                        .toList(),
                "town");
        problem.declarePrivate(haulier.trucks().stream().map(Truck::name).toList(), "truck");
        problem.state("price-per-km", hundredths(haulier.centsPerKm()));
        problem.state("(pump " + depot + ") (pump " + HaulierRegion.name(haulier.pump()) + ")");
        for (Truck truck : haulier.trucks()) {
            String parked = "(parked " + truck.name() + " " + depot + ")";
            problem.state(String.format(
                    Locale.ROOT,
                    "%1$s (= (room %2$s) %3$d) (= (fuel %2$s) %4$d) (= (tank %2$s) %5$d) (= (litres-per-km %2$s) %6$s)",
                    parked,
                    truck.name(),
                    truck.room(),
                    truck.fuel(),
                    truck.tank(),
                    hundredths(truck.litresPer100Km())));
            problem.want(parked);
        }
        for (Road road : region.roads()) {
            problem.state(String.format(
                    Locale.ROOT,
                    "(road %1$s) (= (km %1$s) %2$d) (= (minutes %1$s) %3$d)",
                    HaulierRegion.name(road.from()) + " " + HaulierRegion.name(road.to()),
                    road.km(),
                    road.minutes()));
        }
        problem.minimize("(total-cost)");
        return problem;
    }

    private ProblemText dock() {
        List<String> forklifts = ProblemText.names("forklift", task.forklifts());
        ProblemText problem = ProblemText.factored("crossdock", "cross-dock");
        problem.declare(ProblemText.names("order", task.orders()), "order");
        problem.declare(ProblemText.names("town", task.hauliers() * task.towns()), "town");
        problem.declarePrivate(forklifts, "forklift");
        problem.state("price-per-pallet", "2");
        forklifts.forEach(forklift -> problem.state("(idle " + forklift + ")"));
        problem.state("(at " + day.opening() + " (dock-open)) (at " + withSlack(timetable.lastAtDock())
                + " (not (dock-open)))");
        for (Order order : day.orders()) {
            String delivered = "(delivered " + order.name() + ")";
            problem.state(String.format(
                    Locale.ROOT,
                    "(waiting %1$s %2$s) (bound-for %1$s %3$s) (= (pallets %1$s) %4$d)",
                    order.name(),
                    HaulierRegion.name(order.from()),
                    HaulierRegion.name(order.to()),
                    order.pallets()));
            problem.want(delivered);
            problem.constrain("(within " + withSlack(timetable.timeOf(order)) + " " + delivered + ")");
        }
        problem.minimize("(+ (total-cost) (* 0.5 (total-time)))");
        return problem;
    }

    /** The first quarter of an hour that is later than a time with the slack added. */
    private long withSlack(long minute) {
        return (minute * (100 + task.slack()) / 100 / QUARTER_HOUR + 1) * QUARTER_HOUR;
    }

    private static String hundredths(int count) {
        return BigDecimal.valueOf(count, 2).toPlainString();
    }
}
