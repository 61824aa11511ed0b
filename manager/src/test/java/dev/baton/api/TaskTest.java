package dev.baton.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.ThrowableAssertAlternative;
import org.junit.jupiter.api.Test;

class TaskTest {
    static final Path EXAMPLE = Path.of("../scenarios/transport-example");
    static final String DOMAIN = """
            (define (domain lamp) (:predicates (lit) (warm))
              (:action light :parameters () :precondition (and) :effect (lit)))
            """;

    static String problem(String init, String goal) {
        return "(define (problem p) (:domain lamp) (:shared-data (lit)) (:init %s) (:global-goal %s))"
                .formatted(init, goal);
    }

    @Test
    void filesStringsAndResidentsMakeOneTask() throws IOException {
        Task task = Task.builder()
                .agentText("Upland", read("haulier.pddl"), read("upland.pddl"))
                .resident("Store")
                .agentFiles("Coast", EXAMPLE.resolve("haulier.pddl"), EXAMPLE.resolve("coast.pddl"))
                .load();

        assertThat(task.agents()).containsExactly("Coast", "Store", "Upland");
    }

    @Test
    void namesThatLookLikePathsKeepTheirOwnTexts() {
        Task task = Task.builder()
                .agentText("../é", DOMAIN, problem("(warm)", "(lit)"))
                .agentText("..%2Fé", DOMAIN, problem("", "(lit)"))
                .load();

        assertThat(task.loaded.agents())
                .filteredOn(agent -> agent.problem().text().contains("(warm)"))
                .extracting(agent -> agent.name())
                .containsExactly("../é");
    }

    @Test
    void anErrorInAStringShowsItsPlace() {
        refused(Task.builder().agentText("Ann", DOMAIN, problem("", "(lot)")))
                .withMessageStartingWith("Ann-problem.pddl:1:")
                .satisfies(refusal -> assertThat(refusal.errors()).hasSize(1));
    }

    @Test
    void agentsThatContradictEachOtherAreRefusedBeforeAnyRun() {
        refused(Task.builder()
                        .agentText("Ann", DOMAIN, problem("(lit)", "(lit)"))
                        .agentText("Bob", DOMAIN, problem("(not (lit))", "(lit)")))
                .withMessageContainingAll("Ann", "Bob", "(lit)");
    }

    @Test
    void aTaskIsGivenInExactlyOneWay() {
        refused(Task.builder()).withMessageContaining("in one way");
        refused(Task.builder().folder(EXAMPLE).agentText("Ann", DOMAIN, "")).withMessageContaining("in one way");
        refused(Task.builder().folder(EXAMPLE.resolve("absent"))).withMessageContaining("no such folder");
        refused(Task.builder().agentText("a\0", DOMAIN, "")).withMessageContaining("control characters");
    }

    @Test
    void limitsHoldForStringsToo() {
        Task.Builder lamp = Task.builder().text(DOMAIN, problem("", "(lit)"));

        refused(lamp.limit(Limit.FILE_SIZE, 10)).withMessageContaining("--max-file-size");
        refused(lamp.limit(Limit.FILE_SIZE, Long.MAX_VALUE).limit(Limit.NESTING, 2))
                .withMessageContaining("--max-nesting");
        assertThat(lamp.limit(Limit.NESTING, Long.MAX_VALUE).load().agents()).hasSize(1);
    }

    private static ThrowableAssertAlternative<InvalidInputException> refused(Task.Builder task) {
        return assertThatExceptionOfType(InvalidInputException.class).isThrownBy(task::load);
    }

    private static String read(String file) throws IOException {
        return Files.readString(EXAMPLE.resolve(file));
    }
}
