package dev.baton.manager.solve.oracle.timed;

import java.util.stream.IntStream;

/** All the ways to time a few points, as the most that each may lie after each other one. */
record Zone(long[][] most) {
    static final long ANY = Long.MAX_VALUE / 4;

    /** With one more point, the last, that may lie anywhere. */
    Zone extended() {
        return select(IntStream.concat(IntStream.range(0, most.length), IntStream.of(-1))
                .toArray());
    }

    /** The zone of these points, in this order. -1 stands for a new one. */
    Zone select(int[] points) {
        long[][] selected = new long[points.length][points.length];
        for (int one = 0; one < points.length; one++) {
            for (int other = 0; other < points.length; other++) {
                boolean fresh = points[one] < 0 || points[other] < 0;
                selected[one][other] = one == other ? 0 : fresh ? ANY : most[points[one]][points[other]];
            }
        }
        return new Zone(selected);
    }

    /** Narrows it so that one point lies from {@code least} to {@code greatest} after another. False if it cannot. */
    boolean narrow(int later, int earlier, long least, long greatest) {
        return limit(later, earlier, greatest) && limit(earlier, later, -least);
    }

    boolean includes(Zone other) {
        return IntStream.range(0, most.length)
                .allMatch(
                        one -> IntStream.range(0, most.length).allMatch(two -> most[one][two] >= other.most[one][two]));
    }

    private boolean limit(int later, int earlier, long bound) {
        if (bound + most[earlier][later] < 0) {
            return false;
        }
        for (long[] row : most) {
            for (int to = 0; to < most.length; to++) {
                if (row[later] < ANY && most[earlier][to] < ANY && bound < Integer.MAX_VALUE / 2) {
                    row[to] = Math.min(row[to], row[later] + bound + most[earlier][to]);
                }
            }
        }
        return true;
    }
}
