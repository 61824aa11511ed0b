package dev.baton.manager.solve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.broker.Tally;
import dev.baton.schema.Envelope;
import dev.baton.schema.Outcome;
import dev.baton.schema.Report;
import java.util.List;
import java.util.Optional;

/**
 * What a {@link Router} carried.
 *
 * @param reports in roster order; none if the rounds ran out
 * @param sent each envelope once, in the order of sending
 */
public record Transcript(List<Report> reports, List<Envelope> sent, Tally traffic) {
    /** The outcome that all the agents must agree on; empty if the rounds ran out. */
    public Optional<Outcome> outcome() {
        List<Outcome> outcomes =
                reports.stream().map(Report::getOutcome).distinct().toList();
        assertThat(outcomes).as("the outcomes of %s", reports).hasSizeLessThan(2);
        return outcomes.stream().findFirst();
    }
}
