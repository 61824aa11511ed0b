package dev.baton.manager.cli;

import static dev.baton.manager.cli.Run.baton;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
    @ParameterizedTest
    @ValueSource(strings = {"solve", "check", "validate", "graph"})
    void eachCommandIsListedAndHasAnExample(String command) {
        Run help = baton(command, "--help");

        assertThat(help.status()).isZero();
        assertThat(help.out()).contains("Example:\n  baton " + command);
        assertThat(baton("--help").out()).contains("\n  " + command + " ");
    }

    @Test
    void printsTheBuildsVersion() {
        assertThat(baton("--version").out()).matches("baton \\d+\\.\\d+\\.\\d+\\S*\n");
    }

    @Test
    void withoutACommandItShowsTheUsageAndFails() {
        Run run = baton();

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("Usage: baton");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solv task                         | did you mean `solve`?
            solve                             | give the task as a FOLDER
            solve a b c                       | give the task as a FOLDER
            solve task --agent ann d p        | not both
            solve --agent ann d               | --agent
            solve task --timeout 0            | a number of seconds above 0
            solve task --timeout NaN          | a number of seconds above 0
            solve task --strategy fast        | auto, refine, forward
            solve task --format png           | text, json, ipc
            solve task --format ipc --view a  | use text or json
            check task --max-file-size big    | a size above 0
            check task --max-agents -1        | a whole number above 0
            graph task --alone                | --alone needs --view
            validate task                     | --plan
            """)
    void badUsageIsExplained(String line, String advice) {
        Run run = baton((Object[]) line.split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("error: ").contains(advice, "--help");
    }
}
