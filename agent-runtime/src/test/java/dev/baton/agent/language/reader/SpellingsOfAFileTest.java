package dev.baton.agent.language.reader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.baton.agent.language.Role;
import dev.baton.agent.language.syntax.Encodings;
import dev.baton.agent.language.syntax.InputException;
import dev.baton.agent.language.syntax.Limits;
import dev.baton.agent.language.syntax.SourceFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However a file is saved or laid out, it reads as the clean one does. */
class SpellingsOfAFileTest {
    private static final SourceFile DOMAIN = Texts.domain("""
            (:types city truck) ; a café's fleet
            (:predicates (big ?c - city))
            (:functions (at ?t - truck) - city (toll ?c - city) - number)
            (:multi-functions (link ?c - city) - city)
            (:action drive :parameters (?t - truck ?c - city)
              :precondition (and (member (link (at ?t)) ?c) (imply (big ?c) (exists (?d - city) (not (= ?d ?c)))))
              :effect (and (assign (at ?t) ?c) (when (big ?c) (increase (total-cost) (toll málaga)))))
            """);
    private static final SourceFile PROBLEM = Texts.problem("""
            (:domain d) ; où
            (:objects málaga oslo - city van - truck)
            (:shared-data ((at ?t - truck) - city) - (either bob cat))
            (:init (= (at van) oslo) (= (link oslo) { málaga }) (= (toll málaga) 2))
            (:global-goal (= (at van) málaga))
            """);
    private static final Role CLEAN = read(DOMAIN, PROBLEM);

    private static Role read(SourceFile domain, SourceFile problem) {
        return RoleReader.read("ann", domain, problem, Limits.DEFAULT);
    }

    private static Role readWith(UnaryOperator<String> change) {
        return read(
                new SourceFile("d", change.apply(DOMAIN.text())), new SourceFile("p", change.apply(PROBLEM.text())));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, false",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "UTF-16BE, true",
        "UTF-32LE, true",
        "UTF-32BE, true",
        "windows-1252, false"
    })
    void inAnyEncoding(String encoding, boolean marked, @TempDir Path folder) throws IOException {
        Path file = folder.resolve("problem.pddl");
        Files.writeString(file, (marked ? "\uFEFF" : "") + PROBLEM.text(), Charset.forName(encoding));

        assertThat(SourceFile.read(file, Limits.DEFAULT).text()).isEqualTo(PROBLEM.text());
    }

    @Test
    void aStrayByteDoesNotSpoilTheAccentsOfUtf8() {
        byte[] text = "málaga ; caf?".getBytes(StandardCharsets.UTF_8);
        text[text.length - 1] = (byte) 0xE9;

        assertThat(Encodings.decode(text)).isEqualTo("málaga ; café");
    }

    @Test
    void windowsTextThatLooksLikeUtf8InOnePlaceIsStillWindowsText() {
        String text = "CAFÉ\u00A0à málaga";

        assertThat(Encodings.decode(text.getBytes(Charset.forName("windows-1252"))))
                .isEqualTo(text);
    }

    @Test
    void withAnyLineEndsAndSpacing() {
        List<UnaryOperator<String>> changes = List.of(
                text -> text.replace("\n", "\r\n"),
                text -> text.replace("\n", "\r"),
                text -> text.replace(" ", "\t"),
                text -> text.replace(" ", "\u00A0"),
                text -> text.replace(" - ", " -"),
                text -> text.replace("?c - ", "?c- "),
                text -> text.replace(" (", "(").replace(") ", ")").replace(" ?", "?"),
                text -> "\uFEFF" + text + "\u001A");

        assertThat(changes).map(SpellingsOfAFileTest::readWith).containsOnly(CLEAN);
    }

    @Test
    void namesKeepTheirFirstSpellingAndMatchInAnyCaseOrComposition() {
        Role role = read(
                new SourceFile("d", DOMAIN.text().toUpperCase(Locale.ROOT)),
                new SourceFile("p", PROBLEM.text().replace("(:objects málaga", "(:objects Ma\u0301laga")));

        assertThat(role.goals()).isEqualTo(CLEAN.goals());
        assertThat(role.actions().get(0).effects())
                .isEqualTo(CLEAN.actions().get(0).effects());
        assertThat(role.actions().get(0).name()).isEqualTo("DRIVE");
        assertThat(role.objects().get("málaga").spelling()).isEqualTo("Ma\u0301laga");
    }

    @Test
    void aFilePastTheLimitNamesItsOption(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("big.pddl"), "12345");

        assertThat(SourceFile.read(file, new Limits(5, 1, 1, 1, 1)).text()).isEqualTo("12345");
        assertThat(Texts.errors(() -> SourceFile.read(file, new Limits(4, 1, 1, 1, 1))))
                .contains("big.pddl", "limit of 4 bytes", "--max-file-size");
    }

    @Property(tries = 2000, seed = "1")
    void aDamagedFileGivesARoleOrAnErrorWithAPlace(@ForAll long seed) {
        Random random = new Random(seed);
        try {
            assertThat(readWith(text -> random.nextBoolean() ? damage(text, random) : text)
                            .agent())
                    .isEqualTo("ann");
        } catch (InputException error) {
            assertThat(error.getMessage()).containsPattern("^[dp]:\\d+:\\d+: error: ");
        }
    }

    /** Replaces one word or innermost list with another, or with nothing. */
    private static String damage(String text, Random random) {
        String piece = random.nextBoolean() ? "[^\\s(){}]+" : "\\([^()]*\\)";
        List<MatchResult> places =
                Pattern.compile(piece).matcher(text).results().toList();
        MatchResult place = places.get(random.nextInt(places.size()));
        List<String> others = List.of(
                "",
                "()",
                "{}",
                "-",
                "?",
                "(:private)",
                "(either)",
                "(())",
                places.get(random.nextInt(places.size())).group());
        return text.substring(0, place.start())
                + others.get(random.nextInt(others.size()))
                + text.substring(place.end());
    }
}
