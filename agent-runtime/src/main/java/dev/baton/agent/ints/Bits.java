package dev.baton.agent.ints;

import java.util.function.IntConsumer;

/** Bit operations on the leading words of an int array. */
public final class Bits {
    private Bits() {}

    public static int wordsFor(int bits) {
        return (bits + 31) >>> 5;
    }

    public static boolean get(int[] words, int bit) {
        return (words[bit >>> 5] & (1 << bit)) != 0;
    }

    public static void set(int[] words, int bit) {
        words[bit >>> 5] |= 1 << bit;
    }

    /** Clears {@code from} and up, but not {@code to}. */
    public static void clear(int[] words, int from, int to) {
        for (int bit = from; bit < to; bit = (bit | 31) + 1) {
            int upTo = Math.min(to - (bit & ~31), 32);
            words[bit >>> 5] &= ~((-1 << bit) & (-1 >>> (32 - upTo)));
        }
    }

    /** Visits the bits that are set both in {@code words} and in {@code mask}. */
    public static void forEach(int[] words, int[] mask, IntConsumer visitor) {
        for (int word = 0; word < mask.length; word++) {
            for (int rest = words[word] & mask[word]; rest != 0; rest &= rest - 1) {
                visitor.accept(word << 5 | Integer.numberOfTrailingZeros(rest));
            }
        }
    }
}
