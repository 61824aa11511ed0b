package dev.baton.manager.lab.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.plan.Ending;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentReportTest {
    @ParameterizedTest
    @CsvSource({
        "LIMIT,limit",
        "TIMED_OUT,limit",
        "OUT_OF_MEMORY,limit",
        "UNSOLVABLE,unsolvable",
        "BAD_INPUT,bad_input",
        "AGENT_FAILED,network_failure",
        "BROKER_FAILED,network_failure",
        "INTERNAL_FAULT,internal_fault"
    })
    void aRunWithoutAPlanHasItsWordInTheCsvFile(Ending.Kind kind, String word) {
        assertThat(ExperimentReport.status(kind)).isEqualTo(word);
    }
}
