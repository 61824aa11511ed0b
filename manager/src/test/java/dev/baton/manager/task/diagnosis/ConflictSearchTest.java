package dev.baton.manager.task.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.schema.Outcome;
import java.util.BitSet;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConflictSearchTest {
    @Test
    void aSmallerSetIsFoundThanLeavingGoalsOutArrivesAt() {
        ConflictSearch.Found found = new ConflictSearch(
                        6, set -> has(set, 3, 4, 5) || has(set, 0, 5) ? Outcome.UNSOLVABLE : Outcome.SOLVED)
                .find();

        assertThat(found.places().stream()).containsExactly(0, 5);
        assertThat(found.smallest()).isTrue();
    }

    @Test
    void aTrialThatSettlesNothingProvesNothing() {
        ConflictSearch.Found found = new ConflictSearch(4, set -> {
                    Outcome fewer = set.get(2) ? Outcome.LIMIT : Outcome.SOLVED;
                    return has(set, 2, 3) ? Outcome.UNSOLVABLE : fewer;
                })
                .find();

        assertThat(found.places().stream()).containsExactly(2, 3);
        assertThat(found.smallest()).isFalse();
    }

    @Test
    void whatWasProvedOutlastsTheEndOfTime() {
        ConflictSearch.Found found = new ConflictSearch(8, set -> {
                    if (set.cardinality() < 4) {
                        throw new CancellationException();
                    }
                    return has(set, 6, 7) ? Outcome.UNSOLVABLE : Outcome.SOLVED;
                })
                .find();

        assertThat(found.places().stream()).containsExactly(4, 5, 6, 7);
        assertThat(found.smallest()).isFalse();
    }

    @Test
    void theEffortIsBounded() {
        ConflictSearch.Found found =
                new ConflictSearch(200, set -> set.cardinality() > 20 ? Outcome.UNSOLVABLE : Outcome.SOLVED).find();

        assertThat(found.places().cardinality()).isEqualTo(21);
        assertThat(found.smallest()).isFalse();
    }

    private static boolean has(BitSet set, int... goals) {
        return IntStream.of(goals).allMatch(set::get);
    }
}
