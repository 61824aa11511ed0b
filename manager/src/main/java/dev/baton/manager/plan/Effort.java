package dev.baton.manager.plan;

import dev.baton.broker.Tally;
import java.time.Duration;
import java.util.Optional;

/**
 * What a run took.
 *
 * @param traffic as the broker's interceptor counted it; empty where nothing counted
 */
public record Effort(int rounds, Optional<Tally> traffic, Duration elapsed) {}
