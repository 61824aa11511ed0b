package dev.baton.agent.message;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.message.ConfirmationMessage.Confirmed;
import dev.baton.agent.message.ConfirmationMessage.Incomplete;
import dev.baton.agent.message.EmptyPlanMessage.ValueChange;
import dev.baton.agent.message.ProposedRefinement.StepOutline;
import dev.baton.agent.message.StatesMessage.ProposedState;
import dev.baton.agent.message.packet.Packet;
import dev.baton.agent.plan.CausalLink;
import dev.baton.agent.plan.Ordering;
import dev.baton.schema.Envelope;
import dev.baton.schema.Performative;
import dev.baton.schema.Scope;
import dev.baton.schema.Trait;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MessageTest {
    private static final int[] NONE = {};
    private static final List<Ordering> ORDERINGS = List.of(new Ordering(2, 3), new Ordering(4, 2));

    private static final ProposalMessage PROPOSAL = new ProposalMessage(
            List.of(
                    new ProposedRefinement(
                            List.of(10),
                            List.of(),
                            List.of(new CausalLink(0, 2, 7)),
                            ORDERINGS,
                            OptionalInt.of(2),
                            -5,
                            true),
                    new ProposedRefinement(
                            List.of(),
                            List.of(),
                            List.of(new CausalLink(3, 1, 8)),
                            List.of(),
                            OptionalInt.empty(),
                            0,
                            false)),
            OptionalInt.of(30));

    static List<Message> samples() {
        return List.of(
                new LinkingMessage(true, List.of(new Scope("at", List.of(List.of("van")), List.of(0, 1), null))),
                new GroundingMessage(true, ids(1, 2), ids(3), true),
                new GivensMessage(
                        List.of(new Reading(1, 2.5)),
                        List.of(new Reading(2, 60)),
                        List.of(new Reading(3, -1)),
                        4,
                        List.of(7L),
                        Set.of(Trait.EXTENDED, Trait.TIME)),
                new UsageMessage(ids(1), ids(2)),
                new LevelsMessage.EarliestMessage(List.of(new Reading(3, 660_000)), true, false),
                new TimesMessage(
                        new TreeMap<>(Map.of(2, List.of(new Stamp(1, true, 5), new Stamp(2, false, 9)))),
                        List.of(new TimesMessage.Extra(4, 2)),
                        12,
                        true,
                        false),
                new GoalsMessage(ids(4), 2, 1.5, true, List.of(7L)),
                new LevelsMessage(
                        true,
                        List.of(new LevelsMessage.ReachedFluent(5, 2, 30)),
                        false,
                        40,
                        List.of(new LevelsMessage.Claim(1, 0))),
                new EmptyPlanMessage(
                        ids(1),
                        ids(2),
                        List.of(new ValueChange(0, ids(3), 4, 10), new ValueChange(1, NONE, 5, 20)),
                        50,
                        20),
                CallMessage.WAITING,
                new CallMessage(OptionalInt.of(0), true, Optional.of(new CallMessage.NamedGoal(3, ids(9), false))),
                PROPOSAL,
                new VoteMessage(OptionalInt.empty(), List.of(4), true),
                new RankingMessage(List.of(3, 1)),
                new ConfirmationMessage(
                        List.of(new Confirmed(0), new Confirmed(2), new Incomplete(true), new Incomplete(false))),
                new ProjectionMessage(
                        List.of(new ProjectedAction(NONE, ids(1), 10), new ProjectedAction(ids(1), ids(2), 20)),
                        List.of(List.of(0))),
                new SearchStartMessage(1, 20, 30),
                new StatesMessage(
                        List.of(new ProposedState(
                                3,
                                ids(6),
                                List.of(new NumberChange(8, true, 0.5)),
                                List.of(new StatesMessage.Token(1, 9)),
                                10,
                                -1,
                                true,
                                List.of(new Stamp(5, true, 40)),
                                41)),
                        true,
                        false,
                        true,
                        7,
                        List.of(2)),
                new PathMessage(
                        List.of(2),
                        List.of(new PathMessage.StepEffects(3, 1, ids(4), List.of(new NumberChange(8, false, -2))))),
                new PruningMessage(List.of(new PruningMessage.DroppedStep(1, 5)), List.of(2)),
                new OrderingsMessage(ORDERINGS),
                new RatingMessage(1, 4, 2.5, ORDERINGS, 2, 3, 900),
                new NeedsMessage(new TreeMap<>(Map.of(4, 0, 5, 30)), OptionalInt.of(70), 3, 1),
                new BidsMessage(List.of(new BidsMessage.Offer(
                        List.of(
                                new PathMessage.StepEffects(0, 0, ids(4), List.of()),
                                new PathMessage.StepEffects(0, 1, ids(), List.of(new NumberChange(8, false, 1)))),
                        ids(7),
                        List.of(new Stamp(7, false, 20)),
                        35,
                        12,
                        20,
                        true))),
                new TimeCheckMessage(true));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aMessageReadsBackAsItWasSaid(Message said) {
        assertThat(Message.decode(said.encode()).orElseThrow())
                .usingRecursiveComparison()
                .isEqualTo(said);
    }

    @Test
    void everyBodyOfTheSchemaHasACodec() {
        Stream<String> encoded =
                samples().stream().map(said -> said.encode().body().getSchema().getName());

        assertThat(Stream.concat(encoded, Stream.of("Supplement", "Relay")).distinct())
                .hasSameElementsAs(Envelope.getClassSchema().getField("body").schema().getTypes().stream()
                        .map(Schema::getName)
                        .toList());
    }

    @Test
    void aRefinementsStepsKeepTheirOwnFluents() {
        List<StepOutline> outlines = List.of(new StepOutline(2, ids(1), ids(2, 3)), new StepOutline(3, ids(4), NONE));
        var said =
                new ProposedRefinement(List.of(10, 10), outlines, List.of(), List.of(), OptionalInt.empty(), 0, false);

        ProposedRefinement heard = ProposalMessage.decode(
                        new ProposalMessage(List.of(said), OptionalInt.empty()).encode())
                .refinements()
                .get(0);

        assertThat(heard.effectsOf(2)).containsExactly(2, 3);
        assertThat(heard.preconditionsOf(3)).containsExactly(4);
        assertThat(heard.effectsOf(3)).isEmpty();
    }

    @Test
    void aProposalCanTravelInOnePartForEachRefinement() {
        List<Packet> parts = ProposalMessage.split(PROPOSAL.encode());

        assertThat(parts).hasSize(2);
        Packet whole = new Packet(
                Performative.PROPOSE,
                ProposalMessage.join(parts.get(0).body(), parts.get(1).body()),
                parts.stream().flatMap(part -> part.statements().stream()).toList());
        assertThat(Message.decode(whole)).contains(PROPOSAL);
    }

    private static int[] ids(int... fluents) {
        return fluents;
    }
}
