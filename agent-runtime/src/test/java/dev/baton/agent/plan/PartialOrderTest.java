package dev.baton.agent.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PartialOrderTest {
    /** 3 comes first and 0 last. Between them 1 precedes 2, and 4 stands beside both. */
    private final PartialOrder order = PartialOrder.of(
                    5,
                    List.of(
                            new Ordering(3, 0),
                            new Ordering(3, 1),
                            new Ordering(1, 2),
                            new Ordering(2, 0),
                            new Ordering(3, 4),
                            new Ordering(4, 0)))
            .orElseThrow();

    @Test
    void aStepStartsAfterItsLongestChainOfPredecessors() {
        assertThat(IntStream.range(0, 5).map(order::time)).containsExactly(3, 1, 2, 0, 1);
    }

    @Test
    void precedenceIsTransitive() {
        assertThat(order.precedes(3, 2)).isTrue();
        assertThat(order.precedes(2, 3)).isFalse();
        assertThat(order.unordered(4, 2)).isTrue();
        assertThat(order.unordered(1, 0)).isFalse();
    }

    @Test
    void anOrderingThatOthersImplyIsNotNeeded() {
        assertThat(order.isNeeded(new Ordering(3, 0))).isFalse();
        assertThat(order.isNeeded(new Ordering(4, 0))).isTrue();
    }

    @Test
    void aCycleIsNoOrder() {
        assertThat(PartialOrder.of(3, List.of(new Ordering(1, 2), new Ordering(2, 1))))
                .isEmpty();
        assertThat(PartialOrder.of(1, List.of(new Ordering(0, 0)))).isEmpty();
    }
}
