package dev.baton.agent.refine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.message.VoteMessage;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VotingTest {
    private static final int ABSTAIN = -1;

    @Test
    void thePlanWithTheMostVotesLeads() {
        assertThat(Voting.leaders(votes(7, 3, 7, 5), plan -> true)).containsExactly(7);
    }

    @Test
    void aTieIsLeftToTheBatonAgent() {
        assertThat(Voting.leaders(votes(7, 3, 5, 3, 7), plan -> true)).containsExactly(3, 7);
    }

    @Test
    void abstentionsAndVotesForVetoedPlansDoNotCount() {
        assertThat(Voting.leaders(votes(ABSTAIN, ABSTAIN, 7, 7, 3), plan -> plan != 7))
                .containsExactly(3);
        assertThat(Voting.leaders(votes(ABSTAIN, 7), plan -> plan != 7)).isEmpty();
    }

    private static List<VoteMessage> votes(int... plans) {
        return IntStream.of(plans)
                .mapToObj(plan ->
                        new VoteMessage(plan == ABSTAIN ? OptionalInt.empty() : OptionalInt.of(plan), List.of(), false))
                .toList();
    }
}
