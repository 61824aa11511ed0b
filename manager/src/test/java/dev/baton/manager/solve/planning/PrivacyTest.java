package dev.baton.manager.solve.planning;

import static dev.baton.manager.solve.InlineTask.action;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.agent.privacy.LeakyAgents;
import dev.baton.agent.privacy.LockStepAgent;
import dev.baton.agent.privacy.Participant;
import dev.baton.agent.transport.Addresses;
import dev.baton.manager.network.TaskResult;
import dev.baton.manager.network.local.LocalNetwork;
import dev.baton.manager.network.local.Wiretap;
import dev.baton.manager.network.local.Wiretap.Captured;
import dev.baton.manager.solve.InlineTask;
import dev.baton.manager.solve.Router;
import dev.baton.manager.solve.Team;
import dev.baton.schema.Abilities;
import dev.baton.schema.Assignment;
import dev.baton.schema.Envelope;
import dev.baton.schema.Relation;
import dev.baton.schema.Strategy;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads every byte that passes between agents, from inside the real broker. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PrivacyTest {
    private static final int BOB = 1;
    private static final int CAT = 2;

    private final Wiretap tap = new Wiretap();
    private volatile Function<Assignment, LockStepAgent> agentFactory = Participant::new;
    private final LocalNetwork network = LocalNetwork.start(List.of(tap), assignment -> agentFactory.apply(assignment));

    @TempDir
    Path folder;

    /** The messages of one run. */
    private record Wire(Assignment attempt, TaskResult result, List<Captured> messages) {
        /** Addresses, properties and bodies, in lower case and in an order that does not depend on timing. */
        String text() {
            return messages.stream()
                    .sorted(Comparator.comparing(Wire::header))
                    .map(message -> header(message) + new String(message.body(), ISO_8859_1))
                    .collect(Collectors.joining("\n"))
                    .toLowerCase(Locale.ROOT);
        }

        Wire reaching(int agent) {
            List<String> addresses = List.of(Addresses.topic(attempt), Addresses.queue(attempt, agent));
            return new Wire(
                    attempt,
                    result,
                    messages.stream()
                            .filter(message -> addresses.contains(message.address()))
                            .toList());
        }

        List<Envelope> envelopes() {
            return messages.stream()
                    .map(message -> Router.decode(message.body()))
                    .sorted(Comparator.comparing(Envelope::toString))
                    .toList();
        }

        /** All that is said of fluents. A body's token for the whole hidden part of a state is not among it. */
        List<String> statements() {
            return envelopes().stream()
                    .map(envelope -> envelope.getDefinitions() + " " + envelope.getFacts())
                    .toList();
        }

        private static String header(Captured message) {
            return message.address() + message.properties();
        }
    }

    @AfterAll
    void stop() {
        network.close();
    }

    static Stream<Arguments> tasksAndStrategies() {
        return Stream.of(SecretTasks.values())
                .flatMap(task -> Stream.of(Arguments.of(task, Strategy.REFINE), Arguments.of(task, Strategy.FORWARD)));
    }

    @ParameterizedTest
    @MethodSource("tasksAndStrategies")
    void noPrivateNamePassesBetweenAgents(SecretTasks task, Strategy strategy) {
        assertKeepsSecrets(solve(task.in(folder), strategy));
    }

    @ParameterizedTest
    @MethodSource("tasksAndStrategies")
    void theSameCheckFailsWithoutTheGate(SecretTasks task, Strategy strategy) {
        Wire wire = run(task.in(folder), strategy, LeakyAgents::tellingEverything);

        assertThatThrownBy(() -> assertKeepsSecrets(wire)).hasMessageContaining("not to contain");
    }

    @BothStrategies
    void whatIsSharedWithOnePeerReachesNoOther(Strategy strategy) {
        assertOnlyBobHearsWhispers(solve(SecretTasks.PAPER.in(folder), strategy));
    }

    @BothStrategies
    void theSameCheckFailsIfTheGateIgnoresAudiences(Strategy strategy) {
        Wire wire = run(SecretTasks.PAPER.in(folder), strategy, LeakyAgents::tellingEveryone);

        assertThatThrownBy(() -> assertOnlyBobHearsWhispers(wire)).hasMessageContaining("not to contain");
    }

    /** An alias for each hidden value would show whether the parcel goes back to the hideout in which it has been. */
    @BothStrategies
    void twoHiddenValuesOfAVariableLookAlike(Strategy strategy) {
        Team same = hidingAgainIn("cellar");
        Team different = hidingAgainIn("attic");

        assertThat(solve(different, strategy).statements())
                .isEqualTo(solve(same, strategy).statements());
        assertThat(run(different, strategy, LeakyAgents::tellingEverything).statements())
                .isNotEqualTo(
                        run(same, strategy, LeakyAgents::tellingEverything).statements());
    }

    @Test
    void abilitiesDoNotShowHowManyHiddenValuesThereAre() {
        assertThat(abilitiesWith("cellar attic shed")).isEqualTo(abilitiesWith("cellar"));
    }

    /** The names in such a goal are no secret, but that ann wants it is. */
    @BothStrategies
    void aPrivateGoalOnASharedFluentIsNeverSentAsAGoal(Strategy strategy) {
        Team wishing = wantingLight("(:global-goal (done)) (:private-goal (lit))");
        Team demanding = wantingLight("(:global-goal (and (done) (lit)))");

        assertThat(wishing.steps(strategy)).contains("light");
        assertThat(askedFor(solve(wishing, strategy))).containsOnly("done");
        assertThat(askedFor(solve(demanding, strategy))).containsOnly("done", "lit");
    }

    private static void assertKeepsSecrets(Wire wire) {
        assertThat(wire.text()).contains("port").doesNotContain("secret");
    }

    private static void assertOnlyBobHearsWhispers(Wire wire) {
        assertThat(wire.reaching(BOB).text()).contains("whisperready", "whisperdock");
        assertThat(wire.reaching(CAT).text()).contains("parcel").doesNotContain("whisper");
    }

    /** The symbols that ann put on the topic as anything but a state of the world or an effect. */
    private static List<String> askedFor(Wire wire) {
        List<Envelope> anns = wire.envelopes().stream()
                .filter(envelope -> envelope.getSender() == 0 && envelope.getReceiver() == null)
                .sorted(Comparator.comparingInt(Envelope::getPhase))
                .toList();
        var definitions = anns.stream()
                .flatMap(envelope -> envelope.getDefinitions().stream())
                .toList();
        List<Relation> wants = List.of(Relation.GOAL, Relation.PRECONDITION, Relation.LINK);
        return anns.stream()
                .flatMap(envelope -> envelope.getFacts().stream())
                .filter(facts -> wants.contains(facts.getRelation()))
                .flatMap(facts -> facts.getFluents().stream())
                .map(fluent -> definitions.get(fluent).getSymbol())
                .toList();
    }

    private Team wantingLight(String goals) {
        String predicates = "(:predicates (done) (lit))";
        String sharing = "(:shared-data (done) (lit)) (:init (not (done)) (not (lit)))";
        return new InlineTask(folder)
                .agent("ann", predicates + action("light", "", "(lit)"), sharing + goals)
                .agent("bob", predicates + action("work", "", "(done)"), sharing + "(:global-goal (done))")
                .team();
    }

    private Team hidingAgainIn(String hideout) {
        String domain = "(:types place) (:predicates (once) (seen) (twice)) (:functions (parcel) - place)";
        String problem = """
                (:objects home cellar attic - place) (:shared-data (once) (seen) (twice) (= (parcel) home))
                (:init (= (parcel) home)) (:global-goal (twice))
                """;
        return new InlineTask(folder)
                .agent(
                        "ann",
                        domain
                                + action("hide", "(= (parcel) home)", "(once) (assign (parcel) cellar)")
                                + action("mislay", "(= (parcel) home)", "(assign (parcel) attic)")
                                + action(
                                        "again",
                                        "(seen) (= (parcel) home)",
                                        "(twice) (assign (parcel) " + hideout + ")"),
                        problem)
                .agent("bob", domain + action("recall", "(once)", "(seen) (assign (parcel) home)"), problem)
                .team();
    }

    /** What ann says that she can do, where she can take a parcel to and from each of some hideouts. */
    private String abilitiesWith(String hideouts) {
        String domain = "(:types hideout - place) (:predicates (rested)) (:functions (parcel) - place)";
        String problem = """
                (:objects home - place %s - hideout) (:shared-data (rested) (= (parcel) home))
                (:init (= (parcel) home)) (:global-goal (rested))
                """;
        Team team = new InlineTask(folder)
                .agent("ann", domain + """
                        (:action hide :parameters (?h - hideout) :precondition (= (parcel) home)
                          :effect (assign (parcel) ?h))
                        (:action fetch :parameters (?h - hideout) :precondition (= (parcel) ?h)
                          :effect (and (assign (parcel) home) (rested)))
                        """, problem.formatted(hideouts))
                .agent("bob", domain, problem.formatted("barn"))
                .team();
        return team.run(Strategy.FORWARD).sent().stream()
                .filter(envelope -> envelope.getSender() == 0 && envelope.getBody() instanceof Abilities)
                .map(envelope -> envelope.getFacts().toString())
                .findFirst()
                .orElseThrow();
    }

    private Wire solve(Team team, Strategy strategy) {
        Wire wire = run(team, strategy, Participant::new);
        team.planFrom(wire.result().ending().reports());
        assertThat(wire.messages())
                .hasSize((int) wire.result().traffic().total().messages());
        return wire;
    }

    private Wire run(Team team, Strategy strategy, Function<Assignment, LockStepAgent> agents) {
        agentFactory = agents;
        int earlier = tap.betweenAgents().size();
        List<Assignment> assignments = team.assignments(strategy);
        TaskResult result = network.run(assignments, Optional.empty(), progress -> {});
        List<Captured> all = tap.betweenAgents();
        return new Wire(assignments.get(0), result, all.subList(earlier, all.size()));
    }
}
