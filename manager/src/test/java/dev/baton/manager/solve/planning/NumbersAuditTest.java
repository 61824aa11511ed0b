package dev.baton.manager.solve.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.baton.agent.language.Conjunct;
import dev.baton.agent.language.Role;
import dev.baton.manager.console.negotiation.IndexedTrace;
import dev.baton.manager.console.negotiation.ProtocolStage;
import dev.baton.manager.solve.InlineTask;
import dev.baton.manager.solve.Router;
import dev.baton.manager.solve.Team;
import dev.baton.manager.solve.Transcript;
import dev.baton.manager.trace.Extract;
import dev.baton.manager.trace.TraceFile;
import dev.baton.manager.trace.TraceReader;
import dev.baton.manager.trace.Traces;
import dev.baton.manager.trace.audit.AuditReport;
import dev.baton.manager.trace.audit.AuditResult;
import dev.baton.manager.trace.audit.Leak;
import dev.baton.manager.trace.output.Narrator;
import dev.baton.manager.trace.replay.Verifier;
import dev.baton.schema.Definition;
import dev.baton.schema.Envelope;
import dev.baton.schema.Facts;
import dev.baton.schema.Givens;
import dev.baton.schema.Goals;
import dev.baton.schema.ImprovementBudget;
import dev.baton.schema.Rating;
import dev.baton.schema.Relation;
import dev.baton.schema.Strategy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What traces show of numbers and times, and what the audit finds when a message after an honest run tells too much. */
class NumbersAuditTest {
    private static final int ANN = 0;
    private static final int BOB = 1;

    private static final String FILLING = """
            (:derived (low) (< (stock) 2))
            (:durative-action fill :parameters () :duration (= ?duration 7)
              :condition (and (at start (low)) (at start (>= (fuel) 3)) (over all (open)) (over all (shift)))
              :effect (and (at start (decrease (fuel) 3)) (at end (increase (stock) 2))))
            """;
    private static final String SELLING = """
            (:action sell :parameters () :precondition (>= (stock) 2) :effect (and (decrease (stock) 2) (sold)))
            """;
    private static final String INIT = "(:init (= (stock) 1) (= (fuel) 41) (= (wage) 13) (at 5 (open)) (at 4 (shift)))";
    private static final String GOAL = "(and (sold) (preference thrift (>= (fuel) 20))))";

    @TempDir
    Path folder;

    private Team team;
    private Transcript honest;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anHonestRunPassesAndItsSharedNumbersAndTimesAreListed(boolean paper) {
        run(paper);

        AuditResult audit = audit(List.of());

        assertThat(audit.leaks()).isEmpty();
        assertThat(audit.told())
                .filteredOn(told -> told.sender().equals("ann"))
                .singleElement()
                .satisfies(told -> {
                    assertThat(told.numbers()).containsExactly("(stock)");
                    assertThat(told.times()).containsExactlyInAnyOrder("(open)", "(stock)");
                });
        assertThat(new AuditReport(audit, List.of("ann", "bob"), true).text(false))
                .contains("amounts of (stock); times of (open)");
    }

    @ParameterizedTest
    @CsvSource({
        "fuel, #true, VALUE, (= (fuel) 41)",
        "fuel, #true, INCREASE, (increase (fuel) 41)",
        "fuel, #true, RATE, the term (* 41 (fuel))",
        "fuel, #whole, CHANGED, (fuel) changes at 0.041",
        "fuel, #whole, NEEDED, (fuel) is needed until 0.041",
        "shift, #true, TIMED, (at 41 (shift))",
        "fuel, #less, , a fall in (fuel)",
        "fuel, #set, , a new value of (fuel)",
        "fuel, #whole, , the variable (fuel)",
        "low, #true, , (low)",
        "low, #whole, , the variable (low)",
        "fill-is-under-way, #true, , (fill-is-under-way)",
        "stock, #true, EFFECT, the amount 41.0"
    })
    void aPrivateDerivedOrMadeUpVariableIsALeakInAnyRelation(
            String symbol, String value, Relation relation, String what) {
        for (boolean paper : List.of(false, true)) {
            run(paper);

            assertThat(leaksOf(ANN, envelope -> tell(envelope, symbol, value, relation)))
                    .extracting(Leak::what)
                    .contains(what);
        }
    }

    /** Bob has {@code (open)} in common with Ann, and does not share it. */
    @Test
    void aVariableInCommonMayHaveATimeStampButNoOtherAmount() {
        run(true);

        assertThat(leaksOf(BOB, envelope -> tell(envelope, "open", "#whole", Relation.CHANGED)))
                .isEmpty();
        for (Relation relation : List.of(Relation.VALUE, Relation.INCREASE, Relation.RATE, Relation.TIMED)) {
            assertThat(leaksOf(BOB, envelope -> tell(envelope, "open", "#whole", relation)))
                    .as("%s", relation)
                    .hasSize(1);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theFingerprintOfAPrivatePreferenceIsALeak(boolean paper) {
        run(paper);
        Role ann = team.task().agents().get(ANN).role();
        long fingerprint =
                new Conjunct(ann, ann.extensions().preferences().get(0).formula()).fingerprint() + "thrift".hashCode();

        assertThat(leaksOf(ANN, envelope -> envelope.put("body", new Givens(List.of(), 0.0, List.of(fingerprint)))))
                .extracting(Leak::what)
                .containsExactly("the fingerprint of a preference");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPrivateNumberMayScaleOnlyPrivateTerms(boolean paper) {
        assertThat(team(paper, "(:metric minimize (* (wage) (fuel)))").steps(Strategy.AUTO))
                .containsExactly("fill", "sell");
        for (String term : List.of("(total-time)", "(stock)")) {
            assertThatThrownBy(() -> team(paper, "(:metric minimize (* (wage) " + term + "))"))
                    .hasMessageContaining("the private number `wage` is a factor");
        }
    }

    @Test
    void aShareOfTheMetricLeavesOutTheInitialValueOfAPrivateNumber() {
        Team improving = team(false, "(:metric maximize (fuel))").improving(new ImprovementBudget(null, 20, null));

        assertThat(improving.run(Strategy.AUTO).sent())
                .filteredOn(envelope -> envelope.getSender() == ANN && envelope.getBody() instanceof Rating)
                .extracting(envelope -> ((Rating) envelope.getBody()).getCost())
                .containsOnly(3.0);
    }

    @Test
    void theMeanCostOfOneActionDoesNotSpellItsDuration() {
        run(false);

        assertThat(honest.sent())
                .filteredOn(envelope -> envelope.getSender() == ANN && envelope.getBody() instanceof Goals)
                .extracting(envelope -> ((Goals) envelope.getBody()).getMeanCost())
                .singleElement()
                .satisfies(cost -> assertThat(cost).isBetween(6.0, 8.0).isNotEqualTo(7.0));
    }

    @Test
    void theTraceIsToldInWordsAndVerifiesWholeAndAsAnExtract() {
        run(false);
        audit(List.of());
        Narrator narrator = new Narrator();
        Path extract = folder.resolve("bob.trace");

        assertThat(Traces.read(file()).stream()
                        .map(message -> narrator.hear(message).sentence()))
                .contains(
                        "ann gives its numbers and times: (= (stock) 1), (at 5 (open))",
                        "bob says what it must keep track of: the variable (stock)")
                .anyMatch(line -> line.startsWith("ann times its steps, which end at 12: ")
                        && line.contains("(stock) changes at 12"));
        try (TraceReader trace = TraceReader.open(file())) {
            assertThat(Verifier.verify(trace, team.task().agents()).divergence())
                    .isEmpty();
        }
        try (TraceReader trace = TraceReader.open(file())) {
            Extract.write(trace, "bob", new TraceFile(extract, false, TraceFile.UNLIMITED));
        }
        try (TraceReader trace = TraceReader.open(extract)) {
            Verifier.Verdict verdict =
                    Verifier.verify(trace, team.task().agents().subList(BOB, BOB + 1));
            assertThat(verdict.divergence()).isEmpty();
            assertThat(verdict.messages()).isPositive();
        }
    }

    @Test
    void theConsoleKnowsTheStagesAndShowsSharedNumbers() {
        run(false);
        audit(List.of());

        try (IndexedTrace trace = new IndexedTrace(file(), Optional.empty())) {
            List<IndexedTrace.Line> lines =
                    trace.lines(0, trace.summary(Duration.ofMinutes(1)).messages());
            assertThat(lines)
                    .extracting(IndexedTrace.Line::type, IndexedTrace.Line::stage)
                    .contains(
                            tuple("Givens", ProtocolStage.GROUNDING),
                            tuple("Usage", ProtocolStage.GROUNDING),
                            tuple("Times", ProtocolStage.FINISHING));
            assertThat(lines.stream()
                            .flatMap(line -> trace.moment(line.position()).stream())
                            .flatMap(moment -> moment.standing().offers().stream())
                            .flatMap(offer -> offer.gives().stream()))
                    .contains("(= (stock) 3)");
        }
    }

    private void run(boolean paper) {
        team = team(paper, "");
        honest = team.run(Strategy.AUTO);
        team.planFrom(honest.reports());
    }

    private Team team(boolean paper, String metric) {
        String bob = "(:predicates (open) (sold)) (:functions (stock))" + SELLING;
        InlineTask task = new InlineTask(folder);
        if (paper) {
            return task.agent(
                            "ann",
                            "(:predicates (open) (sold) (low) (shift)) (:functions (stock) (fuel) (wage))" + FILLING,
                            "(:shared-data (open) (sold) (stock))" + INIT + "(:global-goal " + GOAL + metric)
                    .agent("bob", bob, "(:shared-data (sold) (stock)) (:init) (:global-goal (sold))")
                    .team();
        }
        String factored = "(:requirements :factored-privacy) ";
        return task.agent(
                        "ann",
                        factored
                                + "(:predicates (open) (sold) (low) (:private (shift))) (:functions (stock) (:private (fuel) (wage)))"
                                + FILLING,
                        INIT + "(:goal " + GOAL + metric)
                .agent("bob", factored + bob, "(:init) (:goal (sold))")
                .team();
    }

    /** Defines a fluent and, unless the relation is null, gives it an amount. It is the first on a direct channel. */
    private static void tell(Envelope envelope, String symbol, String value, Relation relation) {
        envelope.put("definitions", List.of(new Definition(symbol, List.of(), value, false, List.of())));
        if (relation != null) {
            envelope.put("facts", List.of(new Facts(envelope.getSender(), relation, 0, 0, 0, List.of(0), 41.0)));
        }
    }

    private List<Leak> leaksOf(int sender, Consumer<Envelope> plant) {
        Envelope envelope = Router.decode(
                Traces.tapped(honest.sent().get(honest.sent().size() - 1)).body());
        envelope.put("phase", envelope.getPhase() + 1);
        envelope.put("sender", sender);
        envelope.put("receiver", ANN + BOB - sender);
        List.of("scopes", "definitions", "facts").forEach(field -> envelope.put(field, List.of()));
        plant.accept(envelope);
        return audit(List.of(envelope)).leaks();
    }

    private AuditResult audit(List<Envelope> planted) {
        List<Envelope> all =
                Stream.concat(honest.sent().stream(), planted.stream()).toList();
        Traces.record(file(), team.assignments(Strategy.AUTO), new Transcript(honest.reports(), all, honest.traffic()));
        return Traces.audit(file(), team.task());
    }

    private Path file() {
        return folder.resolve("run.trace");
    }
}
