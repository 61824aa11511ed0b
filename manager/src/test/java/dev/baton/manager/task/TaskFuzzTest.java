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

    static Stream<byte[]> seeds() throws IOException {
        List<String> seeds = new ArrayList<>(List.of(COSTS_AND_SETS, SECRETS));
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
