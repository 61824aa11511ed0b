package dev.baton.agent.hosting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostedAgentTest {
    private static final int TICKS = 12;

    @ParameterizedTest
    @CsvSource({"1, 12", "2, 12", "3, 6", "6, 4", "7, 3", "64, 3"})
    void manyAgentsTakeTurnsToReportSoThatEachTickHasNews(int agents, int reportsOfEach) {
        for (int agent = 0; agent < agents; agent++) {
            int one = agent;
            assertThat(IntStream.range(0, TICKS).filter(tick -> HostedAgent.reportsAt(tick, one, agents)))
                    .hasSize(reportsOfEach);
        }
        assertThat(IntStream.range(0, TICKS))
                .allMatch(tick ->
                        IntStream.range(0, agents).anyMatch(agent -> HostedAgent.reportsAt(tick, agent, agents)));
    }
}
