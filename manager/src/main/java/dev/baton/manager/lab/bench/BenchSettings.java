package dev.baton.manager.lab.bench;

import dev.baton.manager.text.Words;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;

/**
 * What every task of a suite is run with.
 *
 * @param options further options of {@code solve}
 */
public record BenchSettings(Duration timeout, long heapMegabytes, List<String> options) {
    String seconds() {
        return Words.number(BigDecimal.valueOf(timeout.toNanos(), 9));
    }

    String text() {
        String limits = "timeout " + seconds() + " s, memory " + heapMegabytes + "M";
        return options.isEmpty() ? limits : limits + ", options " + String.join(" ", options);
    }
}
