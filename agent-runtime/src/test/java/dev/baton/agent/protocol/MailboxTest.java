package dev.baton.agent.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.sharing.Roster;
import dev.baton.schema.Envelope;
import dev.baton.schema.Performative;
import dev.baton.schema.Supplement;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The mailbox is bob's. */
class MailboxTest {
    private static final int ANN = 0;
    private static final int BOB = 1;
    private static final int CAT = 2;

    private final Mailbox mailbox = new Mailbox("task", 1, new Roster(List.of("ann", "bob", "cat"), BOB));

    @Test
    void aPhaseIsWholeWhenEveryPeerHasSpokenAndComesInRosterOrder() {
        mailbox.put(onTopic(0, CAT));
        assertThat(mailbox.take()).isEmpty();

        mailbox.put(onTopic(0, ANN));
        assertThat(mailbox.take()).contains(List.of(onTopic(0, ANN), onTopic(0, CAT)));
        assertThat(mailbox.phase()).isOne();
    }

    @Test
    void itWaitsForTheDirectMessagesThatAreAnnouncedToItAlone() {
        put(onTopic(0, ANN, BOB), onTopic(0, CAT, ANN), direct(0, ANN, CAT));
        assertThat(mailbox.take()).isEmpty();

        mailbox.put(direct(0, ANN, BOB));
        assertThat(mailbox.take()).contains(List.of(onTopic(0, ANN, BOB), direct(0, ANN, BOB), onTopic(0, CAT, ANN)));
    }

    @Test
    void earlyMessagesWaitForTheirPhase() {
        put(direct(1, CAT, BOB), onTopic(1, CAT, BOB), onTopic(1, ANN));
        assertThat(mailbox.take()).isEmpty();

        put(onTopic(0, ANN), onTopic(0, CAT));
        assertThat(mailbox.take()).contains(List.of(onTopic(0, ANN), onTopic(0, CAT)));
        assertThat(mailbox.take()).contains(List.of(onTopic(1, ANN), onTopic(1, CAT, BOB), direct(1, CAT, BOB)));
    }

    @Test
    void repeatsCountOnceEvenAfterTheirPhase() {
        put(onTopic(0, ANN), onTopic(0, ANN), onTopic(0, CAT));
        assertThat(mailbox.take()).contains(List.of(onTopic(0, ANN), onTopic(0, CAT)));

        put(onTopic(0, ANN), onTopic(0, CAT));
        assertThat(mailbox.take()).isEmpty();
    }

    static Stream<Envelope> strays() {
        return Stream.of(
                envelope("other", 1, 0, ANN, null, List.of()),
                envelope("task", 0, 0, ANN, null, List.of()),
                envelope("task", 2, 0, ANN, null, List.of()),
                onTopic(0, BOB),
                onTopic(0, -1),
                onTopic(0, 3));
    }

    @ParameterizedTest
    @MethodSource("strays")
    void aStrayTakesNoOnesPlace(Envelope stray) {
        put(stray, onTopic(0, CAT));

        assertThat(mailbox.take()).isEmpty();
    }

    @Test
    void anAgentWithoutPeersNeverWaits() {
        assertThat(new Mailbox("task", 1, new Roster(List.of("ann"), ANN)).take())
                .contains(List.of());
    }

    private void put(Envelope... envelopes) {
        Stream.of(envelopes).forEach(mailbox::put);
    }

    private static Envelope onTopic(int phase, int sender, Integer... directTo) {
        return envelope("task", 1, phase, sender, null, List.of(directTo));
    }

    private static Envelope direct(int phase, int sender, int receiver) {
        return envelope("task", 1, phase, sender, receiver, List.of());
    }

    private static Envelope envelope(
            String task, int attempt, int phase, int sender, Integer receiver, List<Integer> directTo) {
        return new Envelope(
                task,
                attempt,
                /* round= */ 0,
                phase,
                sender,
                receiver,
                Performative.INFORM,
                directTo,
                /* relayWanted= */ false,
                List.of(),
                List.of(),
                List.of(),
                new Supplement(),
                /* part= */ 0,
                /* parts= */ 1);
    }
}
