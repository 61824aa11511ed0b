package dev.baton.manager.trace.replay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.trace.TraceMessage;
import java.io.BufferedReader;
import java.io.StringReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PaceTest {
    private final List<String> hints = new ArrayList<>();

    @Test
    void atHalfSpeedEachMessageComesTwiceAsLateHoweverLongPrintingTakes() {
        AtomicLong now = new AtomicLong(1_000);
        Pace pace = new RecordedPace(0.5, now::get, now::addAndGet);
        List<Long> times = new ArrayList<>();

        for (long recorded : new long[] {500, 600, 590, 900}) {
            pace.await(message(0, Duration.ofNanos(recorded)));
            times.add(now.getAndAdd(30));
        }

        assertThat(times).containsExactly(1_000L, 1_200L, 1_230L, 1_800L);
    }

    @Test
    void eachLineOfInputBringsAMessageOrARound() {
        assertThat(shownAfter("\n\nq\n")).isEqualTo(2);
        assertThat(shownAfter("\nr\nq\n")).isEqualTo(3);
        assertThat(shownAfter("r\nR\n\nq\n")).isEqualTo(7);
        assertThat(shownAfter("c\nq\n")).isEqualTo(9);
        assertThat(shownAfter("")).isEqualTo(9);
    }

    @Test
    void anUnknownKeyBringsOnlyTheHint() {
        assertThat(shownAfter("x\nq\n")).isZero();
        assertThat(hints).hasSize(2);
    }

    /** Of three rounds with three messages each. */
    private long shownAfter(String keys) {
        Pace pace = new ManualPace(new BufferedReader(new StringReader(keys)), hints::add, message -> true);
        return IntStream.range(0, 9)
                .takeWhile(i -> pace.await(message(i / 3, Duration.ZERO)))
                .count();
    }

    private static TraceMessage message(int round, Duration time) {
        return new TraceMessage(1, time, round, 0, 1, 0, null, null);
    }
}
