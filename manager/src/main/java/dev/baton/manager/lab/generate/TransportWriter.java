package dev.baton.manager.lab.generate;

import dev.baton.manager.lab.generate.RoadMap.Consignment;
import dev.baton.manager.lab.generate.RoadMap.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Writes what each party to a transportation task knows, shares and wants. */
final class TransportWriter {
    private static final String WAREHOUSE = "warehouse";
    private static final String IN_A_CITY = "((pos ?p - package) - city)";
    private static final String ON_THE_ROAD = "((pos ?p - package) - truck) ((at ?t - truck) - city)";

    private final TransportTask task;
    private final RoadMap roadMap;
    private final List<Integer> garages = new ArrayList<>();

    TransportWriter(TransportTask task) {
        this.task = task;
        SplittableRandom random = new SplittableRandom(task.seed());
        this.roadMap = RoadMap.draw(task.cities(), task.packages(), random);
        for (int truck = 0; truck < task.trucks(); truck++) {
            List<Integer> range = task.isPooled() ? allOf(task.cities()) : areaOf(ownerOf(truck));
            garages.add(range.get(random.nextInt(range.size())));
        }
    }

    GeneratedFiles files() {
        List<ProblemText> problems = new ArrayList<>();
        allOf(task.hauliers()).forEach(haulier -> problems.add(haulier(haulier)));
        problems.add(warehouse());
        GeneratedFiles folder = ProblemText.scenario(
                "Hauliers carry packages to and from a warehouse, each within its own area.", task.command(), problems);
        TransportDomain.HAULIER.addTo(folder);
        TransportDomain.WAREHOUSE.addTo(folder);
        return folder;
    }

    /** One company plans for the warehouse and all the trucks, which keep to the same roads as before. */
    GeneratedFiles twin() {
        ProblemText problem = withMap(TransportDomain.TWIN.problemOf("company"));
        problem.declare(ProblemText.names("truck", task.trucks()), "truck");
        addArea(problem, allOf(task.cities()));
        for (int truck : allOf(task.trucks())) {
            problem.state("at " + truck(truck), city(garages.get(truck)));
            addRoads(problem, truck, task.isPooled() ? roadMap.roads() : roadsOf(ownerOf(truck)));
        }
        addStore(problem);
        addDeliveries(problem);
        GeneratedFiles folder = ProblemText.scenario(
                "One company plans for all the trucks and the warehouse.",
                task.command() + " --twin",
                List.of(problem));
        TransportDomain.TWIN.addTo(folder);
        return folder;
    }

    private ProblemText haulier(int haulier) {
        ProblemText problem = withMap(TransportDomain.HAULIER.problemOf(ProblemText.name("haulier", haulier)));
        List<Integer> trucks = allOf(task.trucks()).stream()
                .filter(truck -> task.isPooled() || ownerOf(truck) == haulier)
                .toList();
        problem.declare(trucks.stream().map(TransportWriter::truck).toList(), "truck");
        if (task.isPooled() && task.discreet() && task.hauliers() > 1) {
            List<String> others = new ArrayList<>(ProblemText.names("haulier", task.hauliers()));
            others.remove(haulier);
            problem.declare(others, "agent");
            problem.share(ON_THE_ROAD + " - (either " + String.join(" ", others) + ")");
        } else if (task.isPooled() && !task.discreet()) {
            problem.share(ON_THE_ROAD);
        }
        problem.share(IN_A_CITY);
        addArea(problem, areaOf(haulier));
        for (int truck : trucks) {
            if (areaOf(haulier).contains(garages.get(truck))) {
                problem.state("at " + truck(truck), city(garages.get(truck)));
            }
            addRoads(problem, truck, roadsOf(haulier));
        }
        addDeliveries(problem);
        return problem;
    }

    private ProblemText warehouse() {
        ProblemText problem = withMap(TransportDomain.WAREHOUSE.problemOf(WAREHOUSE));
        if (task.isPooled() && !task.discreet()) {
            problem.declare(ProblemText.names("truck", task.trucks()), "truck");
            problem.share(ON_THE_ROAD);
        }
        problem.share(IN_A_CITY);
        addStore(problem);
        addDeliveries(problem);
        return problem;
    }

    private ProblemText withMap(ProblemText problem) {
        problem.declare(ProblemText.names("city", task.cities()), "city");
        problem.declare(ProblemText.names("package", task.packages()), "package");
        return problem;
    }

    /** An agent sees the packages that wait in its area. */
    private void addArea(ProblemText problem, List<Integer> area) {
        problem.state("area", ProblemText.set("city", area));
        for (Consignment one : roadMap.consignments()) {
            if (one.kind() != Kind.PRODUCT && area.contains(one.from())) {
                problem.state("pos " + one.name(), city(one.from()));
            }
        }
    }

    private static void addRoads(ProblemText problem, int truck, List<Link> roads) {
        Link.neighbours(roads, "city")
                .forEach((from, to) -> problem.state("roads " + truck(truck) + " " + city(from), to));
    }

    /** The raw materials are to form a pile on an empty table. The products start as a pile on another. */
    private void addStore(ProblemText problem) {
        List<Consignment> products = roadMap.consignmentsOf(Kind.PRODUCT);
        problem.declare(ProblemText.names("table", products.isEmpty() ? 1 : 2), "table");
        problem.state("(exchange " + city(roadMap.exchange()) + ")");
        String top = ProblemText.name("table", 0);
        problem.state("(clear " + top + ")");
        for (Consignment raw : roadMap.consignmentsOf(Kind.RAW)) {
            problem.want("pos " + raw.name(), top);
            top = raw.name();
        }
        top = ProblemText.name("table", 1);
        for (Consignment product : products) {
            problem.state("pos " + product.name(), top);
            top = product.name();
        }
        if (!products.isEmpty()) {
            problem.state("(clear " + top + ")");
        }
    }

    private void addDeliveries(ProblemText problem) {
        for (Consignment one : roadMap.consignments()) {
            if (one.kind() != Kind.RAW) {
                problem.want("pos " + one.name(), city(one.to()));
            }
        }
    }

    private int ownerOf(int truck) {
        return truck % task.hauliers();
    }

    private List<Integer> areaOf(int haulier) {
        return roadMap.areaOf(haulier, task.hauliers());
    }

    private List<Link> roadsOf(int haulier) {
        return roadMap.roadsOf(haulier, task.hauliers());
    }

    private static List<Integer> allOf(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    private static String city(int number) {
        return ProblemText.name("city", number);
    }

    private static String truck(int number) {
        return ProblemText.name("truck", number);
    }
}
