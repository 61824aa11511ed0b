package dev.baton.manager.drawing.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ThemeTest {
    @Test
    void theConsoleGivesEachAgentTheColourThatPicturesDo() throws IOException {
        String styles = Files.readString(Path.of("src/main/resources/dev/baton/manager/console/web/style/base.css"));

        assertThat(Pattern.compile("\\.agent-\\d+ \\{ --agent: (#\\w+);")
                        .matcher(styles)
                        .results()
                        .map(rule -> rule.group(1)))
                .containsExactlyElementsOf(Theme.AGENTS);
    }
}
