package dev.baton.manager.cli;

import static dev.baton.manager.cli.Run.baton;
import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.manager.cli.common.Job;
import dev.baton.manager.cli.common.Terminal;
import dev.baton.manager.solve.Solver;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class UsageTest {
    @ParameterizedTest
    @MethodSource("commands")
    void eachCommandHasAnExampleAndAllItsExamplesParse(String command) {
        Run help = baton((Object[]) arguments(command + " --help"));
        List<String> examples = help.out()
                .lines()
                .dropWhile(line -> !line.equals("Example:"))
                .filter(line -> line.startsWith("  baton "))
                .map(String::strip)
                .toList();

        assertThat(help.status()).isZero();
        assertThat(examples).anyMatch(example -> (example + " ").startsWith(command + " "));
        for (String example : examples) {
            List<CommandLine> named = parser().parseArgs(arguments(example)).asCommandLineList();
            assertThat(named.get(named.size() - 1).<Object>getCommand()).isInstanceOf(Job.class);
        }
    }

    @Test
    void completionKnowsEachCommandAndSpellsChoicesAsUsersDo() {
        String script = baton("completion").out();

        assertThat(commands())
                .allMatch(command -> script.contains(
                        "function _picocli_" + command.replace(' ', '_').replace("-", "")));
        assertThat(script)
                .contains("--voting-rule", "\"auto\" \"refine\" \"forward\"")
                .doesNotContain("REFINE");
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

    static Stream<String> commands() {
        return withSubcommands(parser()).map(command -> command.getCommandSpec().qualifiedName());
    }

    private static Stream<CommandLine> withSubcommands(CommandLine command) {
        return Stream.concat(
                Stream.of(command), command.getSubcommands().values().stream().flatMap(UsageTest::withSubcommands));
    }

    private static CommandLine parser() {
        OutputStream nowhere = OutputStream.nullOutputStream();
        return new BatonCommand(new Terminal(nowhere, nowhere, false), 0, Solver::close).parser();
    }

    /** What a shell would pass to Baton. */
    private static String[] arguments(String line) {
        return Stream.of(line.split(" +", -1))
                .skip(1)
                .takeWhile(word -> !word.equals(">"))
                .toArray(String[]::new);
    }
}
