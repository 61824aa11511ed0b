package dev.baton.manager.solve.planning;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.manager.solve.Team;
import dev.baton.manager.task.LoadedTask;
import dev.baton.manager.task.TaskLoader;
import dev.baton.schema.Strategy;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a task's files are saved, cased or spaced, the plan is the same. */
class RewrittenScenariosTest {
    private enum Rewrite {
        UTF_8_WITH_A_MARK(UTF_8, text -> "\uFEFF" + text.replace("\n", "\r\n")),
        UTF_16_WITH_A_MARK(UTF_16LE, text -> "\uFEFF" + text.replace("\n", "\r")),
        UTF_16_IN_CAPITALS(UTF_16BE, text -> text.toUpperCase(Locale.ROOT)),
        WINDOWS_WITH_NO_BREAK_SPACES(Charset.forName("windows-1252"), text -> text.replace(' ', '\u00A0')),
        TABS_AND_MIXED_LINE_ENDS(UTF_8, text -> text.replace("  ", "\t").replace(")\n", ")\r\n")),
        FEW_SPACES(UTF_8, text -> text.replaceAll(" *([()]) *", "$1").replaceAll("(?<=\\w) - ", " -")),
        MIXED_CASE(UTF_8, RewrittenScenariosTest::inMixedCase);

        private final Charset encoding;

        @SuppressWarnings("ImmutableEnumChecker") // No change has a state.
        private final UnaryOperator<String> change;

        Rewrite(Charset encoding, UnaryOperator<String> change) {
            this.encoding = encoding;
            this.change = change;
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../scenarios/transport-example",
                "../scenarios/why-privacy",
                "../scenarios/why-private-goals",
                "../scenarios/quality/picture-01",
                "src/test/resources/semantics/goal-private-to-one",
                "src/test/resources/semantics/quantifiers"
            })
    void aRewrittenCopyGivesTheSamePlan(Path original) throws IOException {
        LoadedTask clean = load(original);
        String plan = plan(clean);
        try (FileSystem disk = Jimfs.newFileSystem(Configuration.unix())) {
            for (Rewrite rewrite : Rewrite.values()) {
                LoadedTask task = load(copy(original, disk.getPath("/mes tâches", rewrite.name()), rewrite));

                assertThat(plan(task)).as("%s", rewrite).isEqualToIgnoringCase(plan);
                assertThat(task.options()).as("%s", rewrite).isEqualTo(clean.options());
                assertThat(task.warnings()).as("%s", rewrite).hasSameSizeAs(clean.warnings());
            }
        }
    }

    private static LoadedTask load(Path folder) {
        return new TaskLoader(Limits.DEFAULT).folder(folder);
    }

    private static String plan(LoadedTask task) {
        return new Team(task, 0).plan(Strategy.AUTO).toString();
    }

    private static Path copy(Path original, Path folder, Rewrite rewrite) throws IOException {
        try (Stream<Path> files = Files.walk(original)) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(pddl|yaml)"))
                    .toList()) {
                String comment = (file.toString().endsWith(".yaml") ? "#" : ";") + " déjà vu…\n";
                Path copy = folder.resolve(original.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.writeString(copy, rewrite.change.apply(comment + Files.readString(file)), rewrite.encoding);
            }
        }
        return folder;
    }

    private static String inMixedCase(String text) {
        Random random = new Random(1);
        StringBuilder mixed = new StringBuilder();
        text.chars().forEach(c -> mixed.append((char) (random.nextBoolean() ? Character.toUpperCase(c) : c)));
        return mixed.toString();
    }
}
