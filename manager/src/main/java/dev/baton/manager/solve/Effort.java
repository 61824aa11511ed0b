package dev.baton.manager.solve;

import dev.baton.broker.Tally;
import java.time.Duration;

/**
 * What a run took.
 *
 * @param traffic as the broker's interceptor counted it
 */
public record Effort(int rounds, Tally traffic, Duration elapsed) {}
