package dev.baton.agent.ints;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BitsTest {
    private static final int BITS = 96;

    @Test
    void usesNoMoreWordsThanItNeeds() {
        assertThat(IntStream.of(0, 1, 32, 33).map(Bits::wordsFor)).containsExactly(0, 1, 1, 2);
    }

    @Test
    void clearsExactlyTheRangeWhereverItsEndsFall() {
        for (int from = 0; from <= BITS; from++) {
            for (int to = from; to <= BITS; to++) {
                int[] words = {-1, -1, -1};

                Bits.clear(words, from, to);

                assertThat(IntStream.range(0, BITS)
                                .filter(bit -> !Bits.get(words, bit))
                                .toArray())
                        .isEqualTo(IntStream.range(from, to).toArray());
            }
        }
    }

    @Test
    void visitsTheBitsThatAreAlsoInTheMaskInOrder() {
        List<Integer> visited = new ArrayList<>();

        Bits.forEach(withBits(0, 5, 31, 32, 95), withBits(0, 6, 31, 32, 64, 95), visited::add);

        assertThat(visited).containsExactly(0, 31, 32, 95);
    }

    private static int[] withBits(int... bits) {
        int[] words = new int[Bits.wordsFor(BITS)];
        IntStream.of(bits).forEach(bit -> Bits.set(words, bit));
        return words;
    }
}
