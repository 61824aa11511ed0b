package dev.baton.api;

import java.time.Duration;
import java.util.OptionalInt;

/**
 * Where a run stands.
 *
 * @param elapsed since its start
 * @param round of the protocol
 * @param bestEstimate the lowest estimate of the distance to the goal that an agent has, once the search has begun
 * @param messages how many the agents have sent to one another
 */
public record Progress(Duration elapsed, int round, OptionalInt bestEstimate, long messages) {}
