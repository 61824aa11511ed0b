package dev.baton.agent.refine;

import static dev.baton.agent.refine.Ballot.ABSTAIN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.schema.Vote;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BallotTest {
    @Test
    void thePlanWithTheMostVotesLeads() {
        assertThat(Ballot.leaders(votes(7, 3, 7, 5), plan -> true)).containsExactly(7);
    }

    @Test
    void aTieIsLeftToTheBatonAgent() {
        assertThat(Ballot.leaders(votes(7, 3, 5, 3, 7), plan -> true)).containsExactly(3, 7);
    }

    @Test
    void abstentionsAndVotesForVetoedPlansDoNotCount() {
        assertThat(Ballot.leaders(votes(ABSTAIN, ABSTAIN, 7, 7, 3), plan -> plan != 7))
                .containsExactly(3);
        assertThat(Ballot.leaders(votes(ABSTAIN, 7), plan -> plan != 7)).isEmpty();
    }

    private static List<Vote> votes(int... plans) {
        return IntStream.of(plans)
                .mapToObj(plan -> new Vote(plan, List.of(), false))
                .toList();
    }
}
