package dev.baton.manager.network;

import static java.time.Duration.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class HeapBudgetTest {
    private static final long MB = 1 << 20;

    private final HeapBudget budget = new HeapBudget(64 * MB);

    @Test
    void largeWorkTakesTurnsAndSmallWorkPassesEvenTheLargest() {
        HeapBudget.Share largest = budget.take(1000 * MB, ZERO);

        assertThat(budget.fits(1000 * MB)).isFalse();
        assertThat(budget.within(MB, ZERO, () -> "small")).isEqualTo("small");
        assertThatThrownBy(() -> budget.take(40 * MB, ZERO)).isInstanceOf(NetworkException.class);

        largest.close();
        assertThat(budget.within(40 * MB, ZERO, () -> "large")).isEqualTo("large");
    }

    @Test
    void manyShortWordsTakeMoreThanFewLongOnes() {
        assertThat(HeapBudget.forParsing("(r a b)(r c d)")).isGreaterThan(2 * HeapBudget.forParsing("(abcdefghijkl)"));
    }
}
