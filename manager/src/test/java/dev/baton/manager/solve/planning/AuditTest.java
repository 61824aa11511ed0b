package dev.baton.manager.solve.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.baton.agent.privacy.LeakyAgents;
import dev.baton.agent.transport.TappedMessage;
import dev.baton.manager.network.local.LocalNetwork;
import dev.baton.manager.solve.InlineTask;
import dev.baton.manager.solve.Router;
import dev.baton.manager.solve.Team;
import dev.baton.manager.solve.Transcript;
import dev.baton.manager.trace.Fact;
import dev.baton.manager.trace.Recorder;
import dev.baton.manager.trace.TraceFile;
import dev.baton.manager.trace.Traces;
import dev.baton.manager.trace.audit.AuditResult;
import dev.baton.manager.trace.audit.Leak;
import dev.baton.schema.Assignment;
import dev.baton.schema.Definition;
import dev.baton.schema.Envelope;
import dev.baton.schema.Facts;
import dev.baton.schema.Purpose;
import dev.baton.schema.Relation;
import dev.baton.schema.Scope;
import dev.baton.schema.Strategy;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Most leaks are planted in one more message, which follows an honest run. */
class AuditTest {
    private static final int ANN = 0;
    private static final int BOB = 1;
    private static final int CAT = 2;

    @TempDir
    Path folder;

    private Team team;
    private Transcript honest;

    @ParameterizedTest
    @EnumSource
    void honestAgentsPass(SecretTasks task) {
        team = task.in(folder);
        for (Strategy strategy : List.of(Strategy.REFINE, Strategy.FORWARD)) {
            Transcript run = team.run(strategy);

            AuditResult findings = Traces.audit(Traces.record(file(), team.assignments(strategy), run), team.task());

            assertThat(findings.leaks()).isEmpty();
            assertThat(findings.messages()).isEqualTo(run.sent().size());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"REFINE", "FORWARD"})
    void aPrivateNameThatIsSpeltLikeAPeersPublicOneStaysUnknownAndDoesNoHarm(Strategy strategy) {
        String domain = """
        (:requirements :factored-privacy) (:predicates (at ?p) (road ?a ?b) %s)
        (:action go :parameters (?a ?b) :precondition (and (at ?a) (road ?a ?b))
          :effect (and (not (at ?a)) (at ?b) (moved)))
        """;
        team = new InlineTask(folder)
                .agent(
                        "ann",
                        domain.formatted("(:private (moved))"),
                        "(:objects a b c (:private z)) (:init (at a) (road a z) (road z b)) (:goal (at c))")
                .agent(
                        "bob",
                        domain.formatted("(moved)"),
                        "(:objects a b c z) (:init (at a) (road b z) (road z c)) (:goal (and (at c) (moved) (not (at z))))")
                .team();

        Transcript run = team.run(strategy);

        assertThat(team.planFrom(run.reports()).steps()).hasSize(4);
        assertThat(Traces.audit(Traces.record(file(), team.assignments(strategy), run), team.task())
                        .leaks())
                .isEmpty();
    }

    @Test
    void itSaysWhoWasToldWhat() {
        run(SecretTasks.PAPER);

        assertThat(audit(recorded -> {}).told())
                .filteredOn(told -> told.facts().stream().map(Fact::text).anyMatch("(whisperready)"::equals))
                .extracting(AuditResult.Told::sender, AuditResult.Told::receiver)
                .containsExactly(tuple("ann", "bob"));
    }

    @Test
    void aClassicalTaskTellsNoTimes() {
        run(SecretTasks.PAPER);

        assertThat(audit(recorded -> {}).told())
                .isNotEmpty()
                .allMatch(told -> told.times().isEmpty());
    }

    @ParameterizedTest
    @EnumSource
    void aBrokenGateIsCaughtOnTheBroker(SecretTasks task) {
        team = task.in(folder);
        try (LocalNetwork network = LocalNetwork.start(List.of(), LeakyAgents::tellingEverything)) {
            network.recordTo(new TraceFile(file(), false, TraceFile.UNLIMITED));
            List<Assignment> roles = team.assignments(Strategy.FORWARD);
            roles.forEach(role -> role.put("purpose", Purpose.GRAPH));
            network.run(roles, Optional.empty(), progress -> {});
        }

        assertThat(Traces.audit(file(), team.task()).leaks())
                .anyMatch(leak -> leak.what().contains("secret"));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            PAPER      | a private predicate       | secretstamp          | #true        | bob, cat | :shared-data
            PAPER      | its negation              | secretstamp          | #false       | bob, cat | :shared-data
            PAPER      | an unshared value         | parcel               | secretcellar | bob, cat | :shared-data
            PAPER      | an unshared argument      | lit secrettown       | #true        | bob, cat | :shared-data
            PAPER      | what only one may see     | parcel               | whisperdock  | cat      | :shared-data
            PAPER      | a private variable's name | secretstamp          |              | bob, cat | in common
            PAPER      | a variable of two others  | whisperready         |              | cat      | in common
            PAPER      | an action                 | secretstash          | #true        | bob, cat | :shared-data
            FACTORED   | a private predicate       | secretfuel           | #true        | bob      | is private
            FACTORED   | a private argument        | at secretcellar      | #true        | bob      | is private
            FACTORED   | a private value           | at home              | secretcellar | bob      | is private
            FACTORED   | a private variable's name | at secretcellar      |              | bob      | is private
            FACTORED   | an alias                  | at place17           | #true        | bob      | no public name
            FACTORED   | an action                 | secretcarry home dock | #true       | bob      | no public name
            UNFACTORED | its own private fact      | secretfuel ann       | #true        | bob      | is private
            UNFACTORED | what the split let in     | at secretcanal       | #true        | bob      | is private
            """)
    void aFactOnTheTopicIsALeakToThoseWhoMayNotSeeIt(
            SecretTasks task, String kind, String variable, String value, String to, String why) {
        run(task);

        List<Leak> leaks = leaksOf(message(ANN, null, envelope -> define(envelope, variable, value)));

        assertThat(leaks).as(kind).singleElement().satisfies(leak -> {
            assertThat(leak.from()).isEqualTo("ann");
            assertThat(String.join(", ", leak.to())).isEqualTo(to);
            assertThat(leak.why()).contains(why);
        });
    }

    @Test
    void whatIsPassedOnMustBeAllowedByTheOneWhoPassesIt() {
        run(SecretTasks.PAPER);

        assertThat(leaksOf(message(BOB, CAT, relay -> {
                    define(relay, "parcel", "whisperdock");
                    state(relay, ANN, Relation.EFFECT, nextId(relay));
                })))
                .extracting(Leak::from, Leak::to, Leak::what)
                .containsExactly(tuple("bob", List.of("cat"), "(= (parcel) whisperdock)"));
    }

    @Test
    void theAddressCountsAndNotWhatTheEnvelopeSays() {
        run(SecretTasks.PAPER);
        TappedMessage forBob = message(ANN, BOB, envelope -> define(envelope, "whisperready", "#false"));

        assertThat(leaksOf(forBob)).isEmpty();
        assertThat(leaksOf(new TappedMessage(forBob.sender(), OptionalInt.of(CAT), forBob.body())))
                .extracting(Leak::to)
                .containsExactly(List.of("cat"));
    }

    @Test
    void rulesAndLinksMayNameNoMoreThanIsShared() {
        run(SecretTasks.PAPER);
        List<List<String>> towns = List.of(List.of("home", "secrettown"));

        for (Scope scope : List.of(
                new Scope("lit", towns, List.of(CAT), List.of("#true")),
                new Scope("lit", towns, List.of(ANN, CAT), null),
                new Scope("parcel", List.of(), List.of(CAT), List.of("home", "secretattic")),
                new Scope("whisperready", List.of(), List.of(BOB), List.of("#true")),
                new Scope("whisperready", List.of(), List.of(ANN, BOB, CAT), null))) {
            assertThat(leaksOf(message(ANN, CAT, envelope -> envelope.put("scopes", List.of(scope)))))
                    .as("%s", scope)
                    .hasSize(1);
        }
    }

    @Test
    void hiddenValuesMustLookAlikeAndEveryNumberHaveAName() {
        run(SecretTasks.PAPER);

        assertThat(leaksOf(message(ANN, null, envelope -> define(envelope, "parcel", null))))
                .extracting(Leak::what)
                .containsExactly("(= (parcel) ?) under a second number");
        assertThat(leaksOf(message(ANN, null, envelope -> state(envelope, ANN, Relation.EFFECT, 4711))))
                .extracting(Leak::what)
                .containsExactly("fact number 4711");
    }

    @Test
    void aSharedFactMustNotBeToldAsAPrivateGoal() {
        team = new Cast(folder, "(done) (tidy)")
                .agent(
                        "ann",
                        Cast.problem("(done) (tidy)", "", "(done)") + "(:private-goal (tidy))",
                        InlineTask.action("work", "", "(done)"),
                        InlineTask.action("sweep", "", "(tidy)"))
                .agent("bob", Cast.problem("(done) (tidy)", "", "(done)"))
                .team();
        honest = team.run(Strategy.FORWARD);

        for (Relation relation : List.of(Relation.EFFECT, Relation.GOAL)) {
            List<Leak> leaks = leaksOf(message(ANN, BOB, envelope -> {
                define(envelope, "tidy", "#true");
                state(envelope, ANN, relation, 0);
            }));
            assertThat(leaks)
                    .hasSize(relation == Relation.GOAL ? 1 : 0)
                    .allMatch(leak -> leak.why().contains("private goal"));
        }
    }

    @Test
    void textHasNoOtherWayOut() {
        run(SecretTasks.FACTORED);

        assertThat(leaksOf(message(ANN, null, envelope -> envelope.put("task", "secretcellar"))))
                .extracting(Leak::what)
                .containsExactly("`secretcellar` in the field task");
        assertThat(leaksOf(new TappedMessage(OptionalInt.empty(), OptionalInt.of(BOB), new byte[] {1, 2, 3})))
                .extracting(Leak::from, Leak::what)
                .containsExactly(tuple("@unknown", "an unreadable message"));
    }

    private void run(SecretTasks task) {
        team = task.in(folder);
        honest = team.run(Strategy.FORWARD);
    }

    /** An envelope after the run's last, with nothing in it but what is planted. */
    private TappedMessage message(int sender, Integer receiver, Consumer<Envelope> plant) {
        Envelope envelope = Router.decode(
                Traces.tapped(honest.sent().get(honest.sent().size() - 1)).body());
        envelope.put("phase", envelope.getPhase() + 1);
        envelope.put("sender", sender);
        envelope.put("receiver", receiver);
        List.of("scopes", "definitions", "facts", "directTo").forEach(field -> envelope.put(field, List.of()));
        plant.accept(envelope);
        return Traces.tapped(envelope);
    }

    private int nextId(Envelope next) {
        return honest.sent().stream()
                .filter(sent ->
                        sent.getSender() == next.getSender() && Objects.equals(sent.getReceiver(), next.getReceiver()))
                .mapToInt(sent -> sent.getDefinitions().size())
                .sum();
    }

    private static void define(Envelope envelope, String variable, String value) {
        List<String> words = List.of(variable.split(" ", -1));
        envelope.put(
                "definitions",
                List.of(new Definition(words.get(0), words.subList(1, words.size()), value, false, List.of())));
    }

    private static void state(Envelope envelope, int author, Relation relation, int id) {
        envelope.put("facts", List.of(new Facts(author, relation, 0, 0, 0, List.of(id), null)));
    }

    private List<Leak> leaksOf(TappedMessage planted) {
        return audit(recorder -> recorder.betweenAgents(planted)).leaks();
    }

    private AuditResult audit(Consumer<Recorder> afterwards) {
        Traces.record(file(), team.assignments(Strategy.FORWARD), recorder -> {
            honest.sent().forEach(envelope -> recorder.betweenAgents(Traces.tapped(envelope)));
            afterwards.accept(recorder);
        });
        return Traces.audit(file(), team.task());
    }

    private Path file() {
        return folder.resolve("run.trace");
    }
}
