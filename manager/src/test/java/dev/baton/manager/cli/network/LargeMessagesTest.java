package dev.baton.manager.cli.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.hosting.Resident;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.privacy.Participant;
import dev.baton.agent.transport.BrokerAccess;
import dev.baton.agent.transport.CloseStack;
import dev.baton.broker.BrokerSettings;
import dev.baton.broker.StandaloneBroker;
import dev.baton.manager.cli.Await;
import dev.baton.manager.cli.Run;
import dev.baton.manager.cli.User;
import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.cli.trace.TraceTest;
import dev.baton.manager.network.TaskRecords;
import dev.baton.manager.network.agent.StandaloneAgent;
import dev.baton.manager.network.pool.Manager;
import dev.baton.schema.RoleFile;
import dev.baton.schema.Stage;
import dev.baton.schema.Submission;
import dev.baton.schema.TaskStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of message, when it is over the broker's limit. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LargeMessagesTest {
    private static final int LIMIT = 12_000;
    private static final String NAMES_THE_LIMIT = "over the broker's limit of 12000; --max-message-size raises it";

    private final CloseStack opened = new CloseStack();
    private Manager manager;
    private User user;

    @BeforeAll
    void start(@TempDir Path home) throws IOException {
        StandaloneBroker broker =
                opened.keep(StandaloneBroker.start(new BrokerSettings(home, BrokerSettings.LOOPBACK, 0, LIMIT, null)));
        user = new User(home, broker.url());
        manager = opened.keep(new Manager(home, user.access().forManager(), Manager.Settings.DEFAULT));
        for (int i = 0; i < 3; i++) {
            BrokerAccess access = user.access().forPoolAgent();
            opened.keep(new StandaloneAgent(access, access.user(), Optional.empty(), Participant::new));
        }
    }

    @AfterAll
    void stop() {
        opened.close();
    }

    /** Artemis sends the second in chunks. */
    @ParameterizedTest
    @ValueSource(ints = {12, 30})
    void aPlanningMessageEndsTheTaskAtItsFirstAttempt(int objects, @TempDir Path task) throws IOException {
        for (String agent : List.of("a", "b")) {
            write(task, agent, objects, "(g)");
        }

        assertRefused(user.baton("solve", task), "a planning message of agent");
    }

    @Test
    void soDoesAReport(@TempDir Path task) throws IOException {
        write(task, "a", 10, "(forall (?x ?y - p) (f ?x ?y))");

        assertRefused(user.baton("solve", task), "the report of agent a");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aResidentKeepsTheSizeOfItsMessageFromTheClient(boolean withPeer, @TempDir Path task) throws IOException {
        String name = withPeer ? "talker" : "loner";
        write(task, name, 12, withPeer ? "(g)" : "(forall (?x ?y - p) (f ?x ?y))");
        if (withPeer) {
            write(task, "peer", 1, "(g)");
        }
        Resident files = Resident.read(
                name,
                SourceFile.read(task.resolve("domain-" + name + ".pddl"), Limits.DEFAULT),
                SourceFile.read(task.resolve("problem-" + name + ".pddl"), Limits.DEFAULT),
                Limits.DEFAULT);
        opened.keep(new StandaloneAgent(user.access().forAgent(name), name, Optional.of(files)));

        Run run = user.baton("solve", task, "--resident", name);

        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run.err()).contains("see its log").doesNotContain("bytes");
        assertThat(lastTask().getAttempts()).isOne();
    }

    /** The console's tasks reach the manager without passing the broker. */
    @Test
    void soDoesAnAssignmentAndTheClientIsToldWhyItGetsNoAnswer() {
        assertThat(user.baton("solve", Run.SEMANTICS + "already-solved").status())
                .isZero();
        Submission task = manager.submission(lastTask().getTask());
        RoleFile domain = task.getAssignments().get(0).getDomain();
        domain.put("text", domain.getText() + " ".repeat(LIMIT));

        manager.submit(task);
        Await.until("it ends", () -> TaskRecords.hasEnded(lastTask()));

        assertThat(lastTask().getStage()).isEqualTo(Stage.REFUSED);
        assertThat(lastTask().getDetail()).contains("the files of agent guard", NAMES_THE_LIMIT);
        assertRefused(user.baton("tasks", lastTask().getTask()), "the manager's answer");
    }

    @Test
    void aTraceComesInSmallerPieces(@TempDir Path folder) throws IOException {
        Path trace = folder.resolve("run.trace");
        Run run = user.baton("solve", Run.EXAMPLE, "--format", "json", "--trace", trace);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Files.size(trace)).isGreaterThan(LIMIT);
        TraceTest.assertCountsMatch(run, trace);
    }

    private void assertRefused(Run run, String what) {
        assertThat(run.err()).contains(what, NAMES_THE_LIMIT);
        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(lastTask().getAttempts()).isOne();
    }

    private TaskStatus lastTask() {
        List<TaskStatus> tasks = manager.overview().getTasks();
        return tasks.get(tasks.size() - 1);
    }

    /** A role whose files are small, and which has a fact with long names for each pair of objects. */
    private static void write(Path folder, String agent, int objects, String goal) throws IOException {
        Files.writeString(folder.resolve("domain-" + agent + ".pddl"), """
                (define (domain d) (:requirements :adl :factored-privacy) (:types p) (:predicates (f ?x ?y - p) (g))
                  (:action make :parameters (?x ?y - p) :effect (f ?x ?y))
                  (:action finish :parameters (?x ?y - p) :precondition (f ?x ?y) :effect (g)))
                """);
        String names = IntStream.range(0, objects)
                .mapToObj(i -> "p" + i + "x".repeat(100))
                .collect(Collectors.joining(" "));
        Files.writeString(
                folder.resolve("problem-" + agent + ".pddl"),
                "(define (problem t) (:domain d) (:objects " + names + " - p) (:init) (:goal " + goal + "))");
    }
}
