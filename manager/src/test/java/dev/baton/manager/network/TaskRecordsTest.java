package dev.baton.manager.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.plan.Ending;
import dev.baton.manager.plan.validation.Quality;
import dev.baton.manager.plan.validation.Verdict;
import dev.baton.schema.Stage;
import dev.baton.schema.TaskStatus;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TaskRecordsTest {
    /** A manager has no stage for an internal fault. */
    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "INTERNAL_FAULT")
    void anEndingReadsBackAsItsOwnKind(Ending.Kind kind) {
        TaskResult read = storedAndRead(TaskResult.of(new Ending(kind, "ann", "why", List.of())));

        assertThat(read.ending().kind()).isEqualTo(kind);
        assertThat(read.ending().culprit()).isEqualTo("ann");
    }

    @Test
    void theValidatorsVerdictReadsBackWhole() {
        List<Verdict.PrivateGoal> goals = List.of(new Verdict.PrivateGoal("ann", "(rested)", true));
        Verdict.Valid verdict = new Verdict.Valid(
                3,
                2,
                List.of(0, 1, 2),
                new BigDecimal("7.50"),
                goals,
                List.of("warning"),
                new Quality(
                        Optional.of(new BigDecimal("9.001")),
                        Optional.of(new BigDecimal("-2.5")),
                        true,
                        List.of("late")));
        Ending solved = new Ending(Ending.Kind.SOLVED, "", "", List.of());

        TaskResult read = storedAndRead(new TaskResult(solved, 4, Optional.empty()).withVerdict(verdict));

        assertThat(read.verdict()).contains(verdict);
    }

    private static TaskResult storedAndRead(TaskResult result) {
        TaskStatus running =
                new TaskStatus("t", "title", 0L, List.of("ann"), Stage.RUNNING, "", "", 1, 0, null, 0L, null);
        return TaskRecords.result(TaskRecords.ended(TaskRecords.open(running), result, /* narrowed= */ false, 0));
    }
}
