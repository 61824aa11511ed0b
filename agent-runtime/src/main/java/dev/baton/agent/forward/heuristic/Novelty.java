package dev.baton.agent.forward.heuristic;

import com.carrotsearch.hppc.IntObjectHashMap;
import dev.baton.agent.forward.state.StateLayout;
import dev.baton.agent.ints.Bits;
import org.jspecify.annotations.Nullable;

/**
 * The width of a state (Lipovetzky and Geffner): 1 if it is the first of its class to make some fluent true, 2 if it is
 * the first to make some pair true, and otherwise {@link #STALE}.
 */
public final class Novelty {
    public static final int STALE = 3;

    private final int[] counted;
    private final int bits;
    /** For each class and each bit, the union of the states that had the bit. */
    private final IntObjectHashMap<int[] @Nullable []> companions = new IntObjectHashMap<>();

    private int width;

    public Novelty(StateLayout layout, int[] counted) {
        this.counted = counted;
        this.bits = layout.bits();
    }

    /** Measures the state against the earlier ones of its class, and adds it to them. */
    public int widthOf(int[] state, int stateClass) {
        if (!companions.containsKey(stateClass)) {
            companions.put(stateClass, new int[bits][]);
        }
        int[][] rows = companions.get(stateClass);
        width = STALE;
        Bits.forEach(state, counted, bit -> {
            if (rows[bit] == null) {
                rows[bit] = new int[counted.length];
                width = 1;
            }
            int[] row = rows[bit];
            int fresh = 0;
            for (int word = 0; word < row.length; word++) {
                int present = state[word] & counted[word];
                fresh |= present & ~row[word];
                row[word] |= present;
            }
            if (fresh != 0) {
                width = Math.min(width, 2);
            }
        });
        return width;
    }
}
