package dev.baton.manager.plan.validation;

import static dev.baton.manager.plan.validation.Tasks.ipc;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import dev.baton.agent.plan.Ordering;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanReaderTest {
    @Test
    void stepsWithoutTimesFormASequence() {
        WrittenPlan plan = ipc("; a plan\r", "( go\ta\u00a0b ) ; first\r\r(stop)", ";");

        assertThat(plan.steps()).extracting(WrittenPlan.Step::text).containsExactly("line 2 (go a b)", "line 4 (stop)");
        assertThat(plan.orderings()).containsExactly(new Ordering(0, 1));
    }

    @Test
    void stepsWithEqualTimesAreUnordered() {
        WrittenPlan plan = ipc("0.002: (c) [1.000]", "0.001:(a)", "0.0010 : (b)");

        assertThat(plan.orderings()).containsExactly(new Ordering(1, 0), new Ordering(2, 0));
    }

    @Test
    void orderingsInJsonReferToIds() {
        WrittenPlan plan = ipc("""
                {"orderings": [[7, 3]], "metrics": {"steps": 2},
                 "steps": [{"id": 3, "action": "stop"}, {"id": 7, "agent": "ann", "action": "go", "args": ["a"]}]}""");

        assertThat(plan.steps()).extracting(WrittenPlan.Step::text).containsExactly("step 3 (stop)", "step 7 (go a)");
        assertThat(plan.orderings()).containsExactly(new Ordering(1, 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (a)                          | (b                        | expected one step
            (a)                          | ()                        | expected one step
            (a)                          | (b) (c)                   | expected one step
            (a)                          | 1: (b)                    | give a time to every step or to none
            {"steps": [                  | {"action":                | this is not valid JSON
            {"steps": [                  | null]}                    | a step needs an "action"
            {"steps": [                  | {"action":"a","args":1}]} | "args" must be an array of strings
            {"steps": [{"action":"a"},   | {"id":1,"action":"b"}]}   | two steps have the id 1
            {"steps": [], "orderings": [ | [1, 2]]}                  | no step has the id 1
            {"steps": [], "orderings": [ | [1]]}                     | an ordering is a pair
            {"steps":                    | 3}                        | "steps" must be an array
            {"steps": []}                | {}                        | there is more text
            {                            | "status": "limit"}        | this holds no plan
            """)
    void aFaultIsReportedAtItsLine(String first, String second, String problem) {
        assertThatThrownBy(() -> ipc(first, second))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("plan.txt:2:")
                .hasMessageContaining(": error: " + problem);
    }

    @Test
    void severalFaultsAreShownAtOnceEachWithItsCaret() {
        assertThatThrownBy(() -> ipc("  go a b", "(stop)", "(go"))
                .hasMessageStartingWith("plan.txt:1:3: error: ")
                .hasMessageContainingAll("\n      go a b\n      ^\n", "plan.txt:3:1: error: ");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
    void bothFormsAreReadInAnyEncodingCaseAndSpacing(String encoding, boolean marked, @TempDir Path folder)
            throws IOException {
        List<String> plans = List.of(
                "; déjà vu\r\n0:(GO\tMálaga)\r1 :\u00A0( stop )\n",
                "\u00A0{\"Steps\":\t[{\"ACTION\":\u00A0\"GO\",\r\"Args\": [\"Málaga\"]},\r\n{\"action\": \"stop\"}]}\u001A");
        for (String text : plans) {
            Path file = Files.writeString(
                    folder.resolve("a plan"), (marked ? "\uFEFF" : "") + text, Charset.forName(encoding));

            WrittenPlan plan = PlanReader.read(SourceFile.read(file, Limits.DEFAULT), Limits.DEFAULT);

            assertThat(plan.steps())
                    .map(step -> step.action() + step.arguments())
                    .containsExactly("GO[Málaga]", "stop[]");
            assertThat(plan.orderings()).containsExactly(new Ordering(0, 1));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"steps", "metrics"})
    void nestingPastTheLimitNamesItsOption(String field) {
        assertThatThrownBy(() -> ipc("{\"" + field + "\": " + "[".repeat(100_000)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("limit of 200", "--max-nesting");
    }
}
