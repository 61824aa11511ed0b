package dev.baton.agent.ints;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class CostQueueTest {
    private record Entry(int cost, int id) {}

    private final CostQueue queue = new CostQueue();

    @Test
    void givesOutTheLeastCostFirstAndEqualCostsById() {
        SplittableRandom random = new SplittableRandom(1);
        Queue<Entry> expected =
                new PriorityQueue<>(Comparator.comparingInt(Entry::cost).thenComparingInt(Entry::id));
        for (int i = 0; i < 5_000 || !expected.isEmpty(); i++) {
            if (expected.isEmpty() || (i < 5_000 && random.nextInt(3) > 0)) {
                int cost = random.nextBoolean() ? random.nextInt(10) : Integer.MAX_VALUE - random.nextInt(10);
                Entry entry = new Entry(cost, random.nextInt(Integer.MAX_VALUE));
                expected.add(entry);
                queue.add(entry.cost(), entry.id());
            } else {
                assertThat(new Entry(queue.leastCost(), queue.peek())).isEqualTo(expected.element());
                assertThat(queue.remove()).isEqualTo(expected.remove().id());
            }
            assertThat(queue.isEmpty()).isEqualTo(expected.isEmpty());
        }
    }

    @Test
    void forgetsEverythingWhenCleared() {
        queue.add(1, 1);
        queue.clear();
        queue.add(2, 2);

        assertThat(queue.remove()).isEqualTo(2);
        assertThat(queue.isEmpty()).isTrue();
    }
}
