package dev.baton.manager.lab.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Draws the house of a picture task and writes each worker's problem. The workers are drawn last, so adding one moves nothing. */
final class PictureWriter {
    private static final String DOMAIN = """
            (define (domain worker)
              (:requirements :typing :equality :fluents)
              (:types worker room tool picture)
              (:predicates (me ?w - worker) (empty-handed ?w - worker) (hung ?p - picture))
              (:functions (at ?w - worker) - room
                          (pos ?t - tool) - (either room worker)
                          (wall ?p - picture) - room)
              (:multi-functions (doors ?from - room) - room)

              (:action walk
                :parameters (?w - worker ?from ?to - room)
                :precondition (and (me ?w) (= (at ?w) ?from) (member (doors ?from) ?to))
                :effect (assign (at ?w) ?to))

              (:action pick-up
                :parameters (?w - worker ?t - tool ?r - room)
                :precondition (and (me ?w) (= (at ?w) ?r) (= (pos ?t) ?r) (empty-handed ?w))
                :effect (and (assign (pos ?t) ?w) (not (empty-handed ?w))))

              (:action put-down
                :parameters (?w - worker ?t - tool ?r - room)
                :precondition (and (me ?w) (= (at ?w) ?r) (= (pos ?t) ?w))
                :effect (and (assign (pos ?t) ?r) (empty-handed ?w)))

              (:action pass
                :parameters (?w - worker ?t - tool ?to - worker ?r - room)
                :precondition (and (me ?w) (not (= ?w ?to)) (= (at ?w) ?r) (= (at ?to) ?r)
                                   (= (pos ?t) ?w) (empty-handed ?to))
                :effect (and (assign (pos ?t) ?to) (empty-handed ?w) (not (empty-handed ?to))))

              (:action hang
                :parameters (?w - worker ?p - picture ?t - tool ?r - room)
                :precondition (and (me ?w) (= (at ?w) ?r) (= (wall ?p) ?r) (= (pos ?t) ?w))
                :effect (hung ?p)))
            """;

    /** Each room opens into one of the few that were built just before it. */
    private static final int REACH = 3;

    private static final double SECOND_DOOR = 0.25;

    private final PictureTask task;
    private final List<Link> doors = new ArrayList<>();
    private final int[] shelves;
    private final List<Integer> walls = new ArrayList<>();
    private final int[] starts;

    PictureWriter(PictureTask task) {
        this.task = task;
        SplittableRandom random = new SplittableRandom(task.seed());
        for (int room = 1; room < task.rooms(); room++) {
            doors.add(new Link(room, room - 1 - random.nextInt(Math.min(room, REACH))));
            if (random.nextDouble() < SECOND_DOOR) {
                doors.add(new Link(room, random.nextInt(room)));
            }
        }
        shelves = random.ints(task.tools(), 0, task.rooms()).toArray();
        // No room gets a second picture while another has none.
        List<Integer> bare = new ArrayList<>();
        while (walls.size() < task.pictures()) {
            if (bare.isEmpty()) {
                IntStream.range(0, task.rooms()).forEach(bare::add);
            }
            walls.add(bare.remove(random.nextInt(bare.size())));
        }
        starts = random.ints(task.agents(), 0, task.rooms()).toArray();
    }

    /** The task for its first few workers. */
    GeneratedFiles files(int workers, String description, String command) {
        List<ProblemText> problems = IntStream.range(0, workers)
                .mapToObj(worker -> problem(worker, workers))
                .toList();
        return ProblemText.scenario(description, command, problems).add("worker.pddl", DOMAIN);
    }

    private ProblemText problem(int worker, int workers) {
        String name = ProblemText.name("worker", worker);
        ProblemText problem = new ProblemText(name, "worker");
        problem.declare(ProblemText.names("worker", workers), "worker");
        problem.declare(ProblemText.names("room", task.rooms()), "room");
        problem.declare(ProblemText.names("tool", task.tools()), "tool");
        problem.declare(ProblemText.names("picture", task.pictures()), "picture");
        if (workers > 1) {
            problem.share("((at ?w - worker) - room) (empty-handed ?w - worker)");
            problem.share("((pos ?t - tool) - (either room worker)) (hung ?p - picture)");
        }
        problem.state("(me " + name + ")");
        problem.state("(empty-handed " + name + ")");
        problem.state("at " + name, room(starts[task.together() ? 0 : worker]));
        Link.neighbours(doors, "room").forEach((from, to) -> problem.state("doors " + room(from), to));
        for (int tool = 0; tool < shelves.length; tool++) {
            problem.state("pos " + ProblemText.name("tool", tool), room(shelves[tool]));
        }
        for (int number = 0; number < walls.size(); number++) {
            String picture = ProblemText.name("picture", number);
            problem.state("wall " + picture, room(walls.get(number)));
            problem.want("(hung " + picture + ")");
        }
        return problem;
    }

    private static String room(int number) {
        return ProblemText.name("room", number);
    }
}
