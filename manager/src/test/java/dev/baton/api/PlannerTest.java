package dev.baton.api;

import static dev.baton.api.TaskTest.DOMAIN;
import static dev.baton.api.TaskTest.EXAMPLE;
import static dev.baton.api.TaskTest.problem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.agent.transport.CloseStack;
import dev.baton.api.Outcome.Status;
import dev.baton.broker.BrokerSettings;
import dev.baton.broker.StandaloneBroker;
import dev.baton.manager.network.BrokerLogins;
import dev.baton.manager.network.agent.StandaloneAgent;
import dev.baton.manager.network.pool.Manager;
import dev.baton.schema.TaskStatus;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlannerTest {
    private final Planner planner = Planner.inProcess();
    private final Task example = Task.fromFolder(EXAMPLE);

    @Test
    void aPlanCanBeReadInFull() throws InterruptedException {
        Outcome outcome = planner.withTimeout(ChronoUnit.FOREVER.getDuration()).solve(example);
        Plan plan = outcome.plan().orElseThrow();

        assertThat(outcome.status()).isEqualTo(Status.SOLVED);
        assertThat(outcome.messages().orElseThrow()).isGreaterThan(outcome.rounds());
        assertThat(outcome.toJson()).contains("\"solved\"");
        assertThat(plan.strategy()).isEqualTo(Strategy.REFINE);
        assertThat(plan.steps()).hasSize(11).hasSize(plan.cost().intValueExact());
        assertThat(plan.toIpc()).startsWith("0: (collect gull salt harbour)\n");
        assertThat(plan.orderings())
                .isNotEmpty()
                .allMatch(pair -> pair.before().time() < pair.after().time());
        assertThat(plan.causalLinks())
                .filteredOn(link -> link.to().isEmpty() && link.fluent().contains("cheese"))
                .extracting(link -> link.from().orElseThrow().action())
                .containsExactly("set-down");
        assertThat(plan.privateGoals())
                .containsExactly(new Plan.PrivateGoal("Store", "(= (whereabouts salt) loft)", true));
    }

    @Test
    void runsAtOnceKeepToTheirOwnSettings() throws InterruptedException {
        Run forward = planner.withStrategy(Strategy.FORWARD).start(example, progress -> {});
        Run usual = planner.start(example, progress -> {});

        assertThat(forward.await().plan().map(Plan::strategy)).contains(Strategy.FORWARD);
        assertThat(usual.await().plan().map(Plan::strategy)).contains(Strategy.REFINE);
    }

    @Test
    void withoutAPlanThereIsAReason() throws InterruptedException {
        Outcome cold =
                planner.solve(Task.builder().text(DOMAIN, problem("", "(warm)")).load());
        Outcome unplugged = planner.withUtility("absent").solve(example);

        assertThat(cold.status()).isEqualTo(Status.UNSOLVABLE);
        assertThat(cold.plan()).isEmpty();
        assertThat(cold.reason()).contains("(warm)");
        assertThat(unplugged.status()).isEqualTo(Status.REFUSED);
        assertThat(unplugged.reason()).contains("no utility function `absent`");
    }

    @Test
    void aRunIsFollowedUntilItIsCancelled() throws InterruptedException {
        CompletableFuture<Progress> heard = new CompletableFuture<>();
        Run run = planner.start(endless(), heard::complete);
        assertThat(heard.join().elapsed()).isPositive();
        assertThat(run.isDone()).isFalse();

        run.cancel();

        assertThat(run.await().status()).isEqualTo(Status.CANCELLED);
        assertThat(run.isDone()).isTrue();
    }

    @Test
    void aTimeLimitEndsARun() throws InterruptedException {
        assertThat(planner.withTimeout(Duration.ofMillis(1)).solve(endless()).status())
                .isEqualTo(Status.LIMIT);
    }

    @Test
    void whatAListenerThrowsEndsTheRunAndReachesTheCaller() {
        RuntimeException own = new IllegalStateException("mine");

        Run run = planner.start(endless(), progress -> {
            throw own;
        });

        assertThatThrownBy(run::await).isSameAs(own);
    }

    @Test
    void settingsThatCannotWorkAreRefusedAtOnce() {
        Task remote = Task.builder().folder(EXAMPLE).resident("Store").load();
        Planner voteless = planner.withVotingRule("any").withStrategy(Strategy.FORWARD);

        assertThatExceptionOfType(InvalidInputException.class).isThrownBy(() -> planner.solve(remote));
        assertThatExceptionOfType(InvalidInputException.class).isThrownBy(() -> voteless.solve(example));
        assertThatExceptionOfType(InvalidInputException.class).isThrownBy(() -> Network.at("localhost", "secret"));
        assertThatExceptionOfType(IllegalArgumentException.class).isThrownBy(() -> planner.withTimeout(Duration.ZERO));
    }

    @Test
    void aNetworkSolvesWithPlugInsAndHearsOfACancellation(@TempDir Path home) throws Exception {
        try (CloseStack opened = new CloseStack()) {
            String url = opened.keep(StandaloneBroker.start(BrokerSettings.loopback(home, 0)))
                    .url();
            BrokerLogins access = BrokerLogins.local(home, url);
            Manager manager = opened.keep(new Manager(
                    home, access.forManager(), new Manager.Settings(Duration.ZERO, 10, 0, /* validates= */ true)));
            opened.keep(new StandaloneAgent(access.forPoolAgent(), "one", Optional.empty()));
            Planner remote = Planner.on(Network.at(url, Files.readString(home.resolve("logins/client/password"))));
            Task lamp = Task.builder().text(DOMAIN, problem("", "(lit)")).load();

            assertThat(remote.withUtility("lazy").solve(lamp).plan().map(Plan::toIpc))
                    .contains("0: (light)\n");
            assertThat(remote.withVotingRule("absent").solve(lamp).status()).isEqualTo(Status.REFUSED);

            Notices notices = new Notices();
            Run waiting = remote.start(example, notices);
            assertThat(notices.waiting.join()).contains("needs 3 agents");
            waiting.cancel();

            assertThat(waiting.await().status()).isEqualTo(Status.CANCELLED);
            assertThat(manager.overview().getTasks())
                    .extracting(TaskStatus::getStage)
                    .contains(dev.baton.schema.Stage.CANCELLED);
        }
    }

    /** Each step flips two switches, so an odd number is never on; only trying every state would show that. */
    private static Task endless() {
        String switches = IntStream.range(0, 41).mapToObj(n -> "s" + n).collect(Collectors.joining(" "));
        return Task.builder()
                .text(
                        """
                        (define (domain parity) (:predicates (on ?s) (off ?s))
                          (:action flip :parameters (?a ?b) :precondition (and (not (= ?a ?b)) (off ?a) (off ?b))
                            :effect (and (on ?a) (on ?b) (not (off ?a)) (not (off ?b)))))
                        """,
                        "(define (problem p) (:domain parity) (:objects %s) (:init %s) (:goal (forall (?s) (on ?s))))"
                                .formatted(switches, switches.replaceAll("s\\d+", "(off $0)")))
                .load();
    }

    private static final class Notices implements Listener {
        final CompletableFuture<String> waiting = new CompletableFuture<>();

        @Override
        public void progress(Progress progress) {}

        @Override
        public void notice(String text) {
            if (text.startsWith("Waiting")) {
                waiting.complete(text);
            }
        }
    }
}
