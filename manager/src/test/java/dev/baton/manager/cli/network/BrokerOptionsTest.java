package dev.baton.manager.cli.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** Holds the table of options in docs/security.md against {@code baton broker}, which it does not start. */
class BrokerOptionsTest {
    private final BrokerCommand command = new BrokerCommand();
    private final CommandLine parser = new CommandLine(command);

    @Test
    void byDefaultItListensOnLoopbackWithoutTls() {
        parser.parseArgs();

        assertThat(command.listen.bind).isEqualTo("127.0.0.1");
        assertThat(command.port).isEqualTo(61616);
        assertThat(command.keyStore).isNull();
        assertThat(command.maxMessageBytes).isEqualTo(64 << 20);
        assertThat(command.home.path()).isEqualTo(Path.of(System.getProperty("user.home"), ".baton"));
    }

    @Test
    void eachOptionHasTheVariableThatThePageNames() throws Exception {
        List<MatchResult> rows = Pattern.compile("(?m)^\\| `(--\\S+)` \\| `(BATON_\\w+)`")
                .matcher(Files.readString(Path.of("../docs/security.md")))
                .results()
                .toList();
        parser.setInterpolateVariables(false);

        assertThat(rows)
                .isNotEmpty()
                .allSatisfy(row -> assertThat(
                                parser.getCommandSpec().findOption(row.group(1)).defaultValue())
                        .matches("\\$\\{env:" + row.group(2) + "(:-.*)?}"));
    }
}
