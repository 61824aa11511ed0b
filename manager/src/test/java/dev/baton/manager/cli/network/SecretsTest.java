package dev.baton.manager.cli.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.hosting.Resident;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.privacy.Participant;
import dev.baton.agent.transport.CloseStack;
import dev.baton.broker.BrokerSettings;
import dev.baton.broker.StandaloneBroker;
import dev.baton.manager.cli.BatonProcess;
import dev.baton.manager.cli.Run;
import dev.baton.manager.cli.User;
import dev.baton.manager.cli.common.ExitStatus;
import dev.baton.manager.network.agent.StandaloneAgent;
import dev.baton.schema.RoleFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the parties of a network can learn of one another, and write into one another's logs. */
class SecretsTest {
    private static final String DOMAIN = """
            (define (domain vault) (:requirements :factored-privacy :typing) (:types key)
              (:predicates (opened) (:private (has ?k - key)))
              (:action open :parameters (?k - key) :precondition (and (has ?k)) :effect (opened)))
            """;
    private static final CloseStack OPENED = new CloseStack();

    @TempDir
    static Path home;

    private static User user;
    private static BatonProcess manager;
    private static BatonProcess strictResident;

    /** The two processes have data folders without the key, and get their passwords as those on other machines do. */
    @BeforeAll
    static void start() throws IOException {
        user = new User(
                home,
                OPENED.keep(StandaloneBroker.start(BrokerSettings.loopback(home, 0)))
                        .url());
        manager =
                startElsewhere("BATON_PASSWORD_FILE", home.resolve("logins/manager/password"), "manager", "--port", 0);
        strictResident = startElsewhere(
                "BATON_PASSWORD",
                Run.baton("password", "Strict", "--home", home).out().strip(),
                "agent",
                "--name=Strict",
                "--domain=" + Files.writeString(home.resolve("domain.pddl"), DOMAIN),
                "--problem=" + Files.writeString(home.resolve("problem.pddl"), problem(7)),
                "--max-ground-actions=6");
        manager.awaitUrl("The console is at");
    }

    @AfterAll
    static void stop() {
        OPENED.close();
    }

    @Test
    void aClientsLimitsDoNotReachAResident(@TempDir Path folder) throws IOException {
        Path trace = folder.resolve("run.trace");
        Path problem = Files.writeString(folder.resolve("problem.pddl"), problem(4));
        try (StandaloneAgent vault = resident("Vault", home.resolve("domain.pddl"), problem)) {
            Run limited = user.baton(
                    "solve",
                    "--resident=Vault",
                    "--format=json",
                    "--trace=" + trace,
                    "--max-ground-actions=1",
                    "--max-nesting=1",
                    "--max-formula-size=1");

            assertThat(User.plan(limited))
                    .isEqualTo(User.plan(user.baton("solve", "--resident=Vault", "--format=json")));
        }
        assertThat(Run.baton("replay", trace, "--verify", "--agent", "Vault", home.resolve("domain.pddl"), problem)
                        .out())
                .startsWith("Verified");
    }

    @Test
    void anOwnersLimitHoldsAndOnlyItsOwnLogTellsWhich() {
        Run run = user.baton("solve", "--resident=Strict", "--max-ground-actions=1000");

        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run.out() + run.err()).contains("see its log").doesNotContain("ground actions");
        assertThat(strictResident.text()).contains("more than 6 ground actions");
    }

    @Test
    void aPoolAgentHasNoLimitsOfItsOwn() {
        Run run = user.baton("agent", "--max-nesting=5");

        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run.err()).contains("resident agent");
    }

    @Test
    void poolAgentsSeeTheirRolesFilesAndAnyClientWhatAResidentSharesWithThem(@TempDir Path folder) throws IOException {
        Path task = Path.of(Run.EXAMPLE);
        Path trace = folder.resolve("run.trace");
        Path password = home.resolve("logins/client/password");
        List<RoleFile> seen = new CopyOnWriteArrayList<>();
        try (CloseStack agents = new CloseStack()) {
            agents.keep(resident("Store", task.resolve("warehouse.pddl"), task.resolve("store.pddl")));
            for (String name : List.of("one", "two")) {
                agents.keep(new StandaloneAgent(user.access().forPoolAgent(), name, Optional.empty(), role -> {
                    seen.add(role.getProblem());
                    return new Participant(role);
                }));
            }
            Run run = new User(folder, user.url())
                    .baton("solve", task, "--resident=Store", "--trace=" + trace, "--password-file=" + password);
            assertThat(run.status()).as(run.err()).isZero();
        }

        assertThat(seen)
                .map(RoleFile::getText)
                .containsExactlyInAnyOrder(
                        Files.readString(task.resolve("coast.pddl")), Files.readString(task.resolve("upland.pddl")));
        assertThat(Run.baton("trace", "show", trace, "--from", "Store", "--facts")
                        .out())
                .contains("(= (whereabouts cheese) gate)")
                .doesNotContain("cellar");
    }

    @Test
    void aTitleStaysOnItsLineOfTheLog(@TempDir Path parent) throws IOException {
        Path task = Files.createDirectory(parent.resolve("a\nforged\u001b[2J"));
        Files.writeString(task.resolve("domain-strict.pddl"), DOMAIN);
        Files.writeString(task.resolve("problem-strict.pddl"), problem(1));

        user.baton("solve", task, "--resident=Strict");

        assertThat(manager.text())
                .contains("is in the queue: a\\u000aforged\\u001b[2J\n")
                .doesNotContain("\nforged", "\u001b", "SLF4J");
    }

    @Test
    void noOptionTakesAPasswordAndUpHasNoTls() {
        assertThat(user.baton("agents", "--password=secret").err())
                .contains("--password=secret")
                .containsIgnoringCase("unknown option");
        assertThat(Run.baton("up", "--help").out()).contains("--broker-port").doesNotContain("store");
    }

    private static BatonProcess startElsewhere(String variable, Object password, Object... args) throws IOException {
        Map<String, String> environment = Map.of(
                variable,
                password.toString(),
                "BATON_BROKER",
                user.url(),
                "BATON_HOME",
                home.resolve("home-of-" + args[0]).toString());
        return OPENED.keep(BatonProcess.startWith(environment, home, args));
    }

    private static StandaloneAgent resident(String name, Path domain, Path problem) {
        Limits limits = Limits.DEFAULT;
        Resident files = Resident.read(name, SourceFile.read(domain, limits), SourceFile.read(problem, limits), limits);
        return new StandaloneAgent(user.access().forAgent(name), name, Optional.of(files));
    }

    /** It has one ground action for each key. */
    private static String problem(int keys) {
        String objects = IntStream.range(0, keys).mapToObj(key -> "k" + key).collect(Collectors.joining(" "));
        return "(define (problem p) (:domain vault) (:objects %s - key) (:init %s) (:goal (opened)))"
                .formatted(objects, objects.replaceAll("\\w+", "(has $0)"));
    }
}
