package dev.baton.manager.task;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import com.code_intelligence.jazzer.junit.DictionaryEntries;
import com.code_intelligence.jazzer.junit.FuzzTest;
import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.baton.agent.language.reader.RoleReader;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.manager.task.check.TaskChecks;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.provider.MethodSource;

/** Any folder gives a task or a refusal. An input is files between form feeds, each with its name on its first line. */
class TaskFuzzTest {
    /** So small that whatever stays within them takes no time. */
    private static final Limits LIMITS = new Limits(1 << 20, 200, 16, 10_000, 10_000);

    private static final String COSTS_AND_SETS = """
            d.pddl
            (define (domain d) (:types city van - object bike - (either van agent)) (:constants hub - city)
             (:predicates (big ?c - city) (myAgent ?v - van))
             (:functions (at ?v - van) - city (toll ?c - city) - number) (:multi-functions (road ?c - city) - city)
             (:action go :parameters (?v - van ?c - city)
              :precondition (and (member (road (at ?v)) ?c) (imply (big ?c) (exists (?d - city) (not (= ?d ?c)))))
              :effect (and (assign (at ?v) ?c) (when (big ?c) (increase (total-cost) (+ 0.5 (toll ?c)))))))
            \fp.pddl
            (define (problem p) (:domain d) (:objects oslo - city ann - bike)
             (:shared-data ((at ?v - van) - city) (= (road hub) oslo) - (either bob cat))
             (:init (myAgent ann) (= (at ann) hub) (= (road hub) {oslo}) (= (toll oslo) 2))
             (:global-goal (= (at ann) oslo)) (:private-goal (not (big hub))) (:metric minimize (total-cost)))
            """;
    private static final String SECRETS = """
            d.pddl
            (define (domain d) (:types bot room) (:predicates (lit ?r - room) (:private ?a - bot (in ?r - room ?a - bot)))
             (:functions (next ?r - room) - room (size ?r - room) - number (:private ?a - bot (home ?a - bot) - room))
             (:action light :agent ?a - bot :parameters (?r - room ?b - bot)
              :precondition (and (in ?r ?b) (or (= (home ?a) ?r) (not (= ?a ?b))))
              :effect (and (lit ?r) (assign (home ?a) ?r) (increase (total-cost) (size ?r)))))
            \fp.pddl
            (define (problem p) (:objects ann bob - bot hall - room (:private bob den - room))
             (:init (in hall ann) (in den bob) (= (next hall) hall) (= (size hall) 1.5))
             (:goal (and (lit (next hall)) (forall (?r - room) (imply (in ?r bob) (lit ?r))))))
            """;

    private static final String TIME_AND_NUMBERS = """
            d.pddl
            (define (domain d) (:types van city)
             (:predicates (open ?c - city) (near ?a ?b - city) (linked ?a ?b - city)
              (:private ?v - van (in ?v - van ?c - city) (ready ?v - van)))
             (:functions (size) (stock) (:private ?v - van (fuel ?v - van)))
             (:derived (linked ?a ?b - city) (or (near ?a ?b) (exists (?c - city) (and (near ?a ?c) (linked ?c ?b)))))
             (:derived (ready ?v - van) (not (<= (fuel ?v) 0)))
             (:constraints (forall (?v - van) (always (>= (fuel ?v) -1))))
             (:durative-action go :agent ?v - van :parameters (?a ?b - city)
              :duration (and (>= ?duration (/ (size) 2)) (<= ?duration 9))
              :condition (and (at start (in ?v ?a)) (over all (ready ?v)) (forall (?c - city) (at end (linked ?a ?c))))
              :effect (and (at start (not (in ?v ?a))) (at end (decrease (fuel ?v) (* ?duration 0.5)))
               (when (at start (open ?a)) (at end (scale-up (stock) 2))) (at end (in ?v ?b)))))
            \fp.pddl
            (define (problem p) (:objects ann bob - van hub oslo - city)
             (:init (in ann hub) (near hub oslo) (at 4 (open hub)) (at 7.5 (not (open hub))) (= (size) 3)
              (= (stock) 1) (= (fuel ann) 5) (= (fuel bob) 6))
             (:goal (and (> (stock) 1) (forall (?v - van) (preference home (in ?v hub)))))
             (:constraints (and (within 20 (in ann oslo)) (at end (ready bob))))
             (:metric minimize (+ (total-time) (* (size) (is-violated home)) (- (fuel ann)))))
            """;

    private static final String SHARED_NUMBERS = """
            d.pddl
            (define (domain d) (:predicates (full)) (:functions (level ?t) (rate)) (:derived (full) (> (level tank) 9))
             (:action pump :parameters (?t) :precondition (not (= (level ?t) 10)) :effect (increase (level ?t) rate)))
            \fproblem-ann.pddl
            (define (problem ann) (:objects tank) (:shared-data (level ?t) - bob) (:init (= (level tank) 0) (= rate 2))
             (:global-goal (full)) (:metric maximize (/ (level tank) rate)))
            \fproblem-bob.pddl
            (define (problem bob) (:objects tank) (:shared-data ((level ?t) - number) rate) (:init (= rate 2))
             (:global-goal (preference (full))) (:metric minimize (level tank)))
            """;

    static Stream<byte[]> seeds() throws IOException {
        List<String> seeds = new ArrayList<>(List.of(COSTS_AND_SETS, SECRETS, TIME_AND_NUMBERS, SHARED_NUMBERS));
        try (Stream<Path> tasks = Files.list(Path.of("src/test/resources/semantics"))) {
            for (Path task : tasks.sorted().toList()) {
                StringJoiner seed = new StringJoiner("\f");
                for (Path file : TaskFiles.in(task)) {
                    seed.add(task.relativize(file) + "\n" + Files.readString(file));
                }
                seeds.add(seed.toString());
            }
        }
        return seeds.stream().map(seed -> seed.getBytes(UTF_8));
    }

    @Timeout(20)
    @MethodSource("seeds")
    @DictionaryEntries({
        "()",
        "{}",
        " - ",
        " ?x ",
        "(and)",
        "(or)",
        "(not ())",
        "(either)",
        "(:private)",
        "(:private ?a - object)",
        "(forall (?x) ())",
        "(exists (?x) (= ?x ?x))",
        "(when () ())",
        "(total-cost)",
        " :agent ?a ",
        "(:action a)",
        "(:shared-data)",
        "(:requirements :factored-privacy)",
        "(:requirements :unfactored-privacy)",
        " ?duration ",
        "(total-time)",
        "(is-violated home)",
        "(at start ())",
        "(over all ())",
        "(at end ())",
        "(always ())",
        "(within 1 ())",
        "(preference ())",
        "(- 1)",
        "(/ 1 0)",
        "1e99",
        " - number "
    })
    @FuzzTest
    void read(byte[] input) throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
            Path folder = Files.createDirectory(disk.getPath("/task"));
            for (String file : new String(input, ISO_8859_1).split("\f", 12)) {
                write(file.split("\n", 2), folder);
            }
            LoadedTask task = new TaskLoader(LIMITS).folder(folder);
            TaskChecks.run(task.world(), task.openWorld());
            for (AgentFiles agent : task.agents()) {
                assertThatNoException()
                        .as("an agent reads what the manager accepted")
                        .isThrownBy(() -> RoleReader.read(agent.name(), agent.domain(), agent.problem(), LIMITS));
            }
        } catch (InputException refusal) {
            assertThat(refusal.getMessage()).contains("error: ");
            assertThat(refusal.errors())
                    .as("what the split wrote can be read")
                    .noneMatch(error -> error.matches("(?s)[^:]*\\(as split for.*") && !error.contains("--max-"));
        }
    }

    private static void write(String[] nameAndText, Path folder) throws IOException {
        if (nameAndText.length == 2 && nameAndText[0].matches("(\\w+/)?[\\w -]+\\.pddl")) {
            Path file = folder.resolve(nameAndText[0]);
            Files.createDirectories(file.getParent());
            Files.writeString(file, nameAndText[1], ISO_8859_1);
        }
    }
}
